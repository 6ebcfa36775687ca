mail:
  host: <%= ENV['MAIL_HOST'] %>
  token: <%= ENV['MAIL_TOKEN'] %>
  password: <%= ENV['MAIL_PASSWORD'] || 'hunter2' %>
retries: 3
