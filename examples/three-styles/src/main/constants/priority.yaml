# Can wait for the next release.
low: 1
normal: 5
# Drop everything.
urgent: 9
