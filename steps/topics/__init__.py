"""What can be said: one module or package a study.

Importing this package declares every topic, so the layers above take the catalogue from here.
"""

import importlib
import pkgutil

from ..language import manual
from ..language.catalogue import bind, sentences, topics
from ..language.understanding import understand, understand_step

__all__ = ["bind", "manual", "sentences", "topics", "understand", "understand_step"]

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)
