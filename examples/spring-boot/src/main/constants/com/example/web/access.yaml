$doc: What a client may do. A mode that this version does not know allows nothing.
$fallback: none
$members: [none, 'off', read-only, full]
