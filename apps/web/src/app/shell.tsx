import type { User } from '@keyturn/client';
import type { ReactElement } from 'react';
import { Link, NavLink, Outlet } from 'react-router';
import { auth } from '../auth';
import { useAdminPages } from '../permissions';
import { Brand } from '../ui/brand';
import { Button } from '../ui/button';

export function Shell({ user, reconnecting }: { user: User; reconnecting: boolean }): ReactElement {
  const adminPages = useAdminPages();
  return (
    <>
      <header className="top-bar">
        <a className="skip-link" href="#content">
          Skip to content
        </a>
        <div className="top-bar-row">
          <Link to="/account" className="brand-link">
            <Brand />
          </Link>
          <span className="top-bar-user">{user.email}</span>
          <Button look="plain" onClick={() => auth.logout()}>
            Sign out
          </Button>
        </div>
        <div role="status">{reconnecting && <p className="banner">Reconnecting… You are still signed in.</p>}</div>
      </header>
      <div className="shell">
        <nav aria-label="Main" className="side-nav">
          <p className="side-nav-label">Account</p>
          <NavLink to="/account" end>
            Profile
          </NavLink>
          <NavLink to="/account/security">Security</NavLink>
          <NavLink to="/account/devices">Devices</NavLink>
          <NavLink to="/account/activity">Activity</NavLink>
          {adminPages.length > 0 && <p className="side-nav-label">Admin</p>}
          {adminPages.map(({ path, label }) => (
            <NavLink key={path} to={`/admin/${path}`}>
              {label}
            </NavLink>
          ))}
        </nav>
        <main id="content">
          <Outlet />
        </main>
      </div>
    </>
  );
}
