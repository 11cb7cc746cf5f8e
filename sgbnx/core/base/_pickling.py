"""What the pickles of all classes have in common."""

from typing import Any


class OldObject:
    """Stands in for a private class that an unversioned pickle names.

    It has that object's attributes, and the `arguments` of its constructor.
    """

    def __init__(self, *arguments: Any) -> None:
        self.arguments = arguments
