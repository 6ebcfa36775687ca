$types: {currency: Money}
currency: NOK
