"""The check of all functions of a module, for ``sgbnx check``."""

from ._processes import survey_module
from ._verdicts import Survey, Verdict
