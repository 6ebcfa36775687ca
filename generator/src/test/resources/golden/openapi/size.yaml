$with: [jackson, openapi]
$members: [extra-small, extra-large]
