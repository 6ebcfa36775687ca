# Settings with a variable of every type.
$style: record
$overrides: env/${APP_ENV:dev}.yml
$types: {types.big: biginteger, types.wide: long, types.amount: decimal, types.day: date, types.since: instant,
  types.at: time, types.keep: period, types.zone: zone, types.language: locale, types.money: currency,
  types.encoding: charset, types.proxy: uri?, types.id: uuid, types.match: pattern, types.level: 'enum<info,warn>',
  types.ratios: list<double>, types.names: 'list<string>?', types.note: string?}
http:
  port: ${PORT:${HTTP_PORT:8080}}
  timeout: ${TIMEOUT:5s}
  max-body: ${MAX_BODY:10MB}
  debug: ${DEBUG:false}
  retries: 3
db:
  url: jdbc:postgresql://${DB_HOST:localhost}/shop
  password: ${DB_PASSWORD}
types:
  big: ${BIG}
  wide: ${WIDE}
  amount: ${AMOUNT}
  day: ${DAY}
  since: ${SINCE}
  at: ${AT}
  keep: ${KEEP}
  zone: ${ZONE}
  language: ${LANGUAGE}
  money: ${MONEY}
  encoding: ${ENCODING}
  proxy: ${PROXY}
  id: ${ID}
  match: ${MATCH}
  level: ${LEVEL}
  ratios: ${RATIOS}
  names: ${NAMES}
  note: ${NOTE}
