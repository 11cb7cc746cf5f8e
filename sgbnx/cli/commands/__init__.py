"""The commands. Each imports the library only when it runs, so that help is quick."""

from ._check import check
from ._components import components
from ._convert import convert
from ._draw import draw
from ._generate import generate
from ._info import info
from ._random import random
from ._trees import trees
from ._verify import verify
