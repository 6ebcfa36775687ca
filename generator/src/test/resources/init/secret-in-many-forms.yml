cache: redis://:x1y2z3@localhost:6379
store: Server=db;User Id=sa;Password=x1y2z3;
oracle: jdbc:oracle:thin:app/x1y2z3@db
environment: [DB_PASSWORD=x1y2z3]
secret_key_base: x1y2z3
api_keys: [x1y2z3]
passwords: {admin: x1y2z3}
password2: x1y2z3
storepass: x1y2z3
open: Server=db;Password=;
site: https://example.com:8443/a@b
