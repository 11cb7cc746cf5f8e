"""``python -m sgbnx``."""

from .cli import main

main()
