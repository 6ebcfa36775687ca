$style: enum
$types: {currency: Money, zone: Zones, language: Langauge}
NO: {currency: NKO, zone: a, language: nb}
SE: {currency: SEK, zone: a, language: nb}
