#!/bin/sh
# Makes the compose stack's secrets on its first start, and leaves them alone afterwards.
# Each service mounts only its own folder, and runs as another user, so the files are readable.
set -eu
cd "${1:-/secrets}"

for file in postgres/password redis/password keyturn/auth-secret; do
  [ -s "$file" ] && continue
  keyturn secret > "$file.new"
  mv "$file.new" "$file"
done
echo "postgresql://keyturn:$(cat postgres/password)@postgres:5432/keyturn" > keyturn/database-url
echo "redis://:$(cat redis/password)@redis:6379" > keyturn/redis-url
