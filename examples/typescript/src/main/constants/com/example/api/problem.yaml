$style: sealed
# The upstream service did not answer.
timeout: {retry: true}
missing: {retry: false, $params: {id: long, channel: Channel}}
