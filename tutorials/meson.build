# The lessons, embedded for --tutorial.
