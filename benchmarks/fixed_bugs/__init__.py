"""Bugs that NetworkX has fixed, for measuring `check_algorithm` on real ones."""
