$style: enum
$getters: true
$types: {status: java<com.example.http.HttpStatus>, wait: java<java.util.concurrent.TimeUnit>}
$groupBy: [status]
no-such-order: {status: not-found, wait: seconds, retry: true}
no-such-user: {status: NOT_FOUND, wait: minutes, retry: false}
