# Not among the includes of the typescript goal, so no browser sees it.
requests-per-second: 50
