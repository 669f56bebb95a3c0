import type { ReactElement } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { ProfilePage } from '../features/account/profile-page';
import { SecurityPage } from '../features/account/security-page';
import { LoginPage } from '../features/sign-in/login-page';
import { RegisterPage } from '../features/sign-in/register-page';
import { NotFoundPage } from '../ui/not-found-page';
import { SignedInOnly, SignedOutOnly } from './gates';

export function AppRoutes(): ReactElement {
  return (
    <Routes>
      <Route index element={<Navigate to="/account" replace />} />
      <Route element={<SignedOutOnly />}>
        <Route path="login" element={<LoginPage />} />
        <Route path="register" element={<RegisterPage />} />
      </Route>
      <Route element={<SignedInOnly />}>
        <Route path="account" element={<ProfilePage />} />
        <Route path="account/security" element={<SecurityPage />} />
        <Route path="*" element={<NotFoundPage />} />
      </Route>
    </Routes>
  );
}
