# The tests' file of rule values. It sets none.
