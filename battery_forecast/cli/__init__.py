"""The command line. Commands, flags and JSON keys are English; everything it says is German."""

from .app import main

__all__ = ["main"]
