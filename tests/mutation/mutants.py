"""The mutants of a module. mutmut proposes them; each is planted by swapping a function's code."""

import __future__

import ast
import gc
import importlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import FunctionType

import libcst
from mutmut.mutation.file_mutation import Mutation, create_mutations

from .scenarios import fingerprint

_DECLARING = {"figure", "choice", "fact", "same_as"}


def _functions(tree):
    """Yield each function and method, with the name of its class."""
    for node in tree.body:
        owner, members = (node.name, node.body) if isinstance(node, ast.ClassDef) else ("", [node])
        yield from ((owner, each) for each in members if isinstance(each, ast.FunctionDef))


def _declares_figures(function):
    """Such a function runs only on import, before any mutant is planted."""
    calls = (each for each in ast.walk(function) if isinstance(each, ast.Call))
    return any(ast.unparse(call.func) in _DECLARING for call in calls)


@dataclass
class Function:
    """A function of the imported package, and its definition in the module's plain text."""

    live: FunctionType
    owner: str
    node: ast.FunctionDef

    def become(self, node):
        """Make every caller run this definition, whatever decorators hold the function."""
        if self.live.__closure__:  # from super(); the new code must have the same free variable
            node.body.append(ast.copy_location(ast.parse("__class__").body[0], node))
        holder = ast.parse(f"class {self.owner or 'Holder'}: pass")
        holder.body[0].body = [node]
        flags = __future__.annotations.compiler_flag
        made = {}
        exec(
            compile(holder, self.live.__code__.co_filename, "exec", flags),
            self.live.__globals__,
            made,
        )
        new = vars(made[holder.body[0].name])[node.name]
        for part in ("__code__", "__defaults__", "__kwdefaults__"):
            setattr(self.live, part, getattr(new, part))


@dataclass
class Mutant:
    function: Function
    mutation: Mutation

    @cached_property
    def lines(self):
        """The lines of the innermost statement that holds the change."""
        line = self.mutation.source_span.start_line
        statements = (each for each in ast.walk(self.function.node) if isinstance(each, ast.stmt))
        spans = (range(each.lineno, each.end_lineno + 1) for each in statements)
        return min((span for span in spans if line in span), key=len)

    def plant(self):
        change = self.mutation
        mutated = change.contained_by_top_level_function.deep_replace(
            change.original_node, change.mutated_node
        )
        self.function.become(ast.parse(libcst.Module([mutated]).code).body[0])

    def __str__(self):
        nodes = (self.mutation.original_node, self.mutation.mutated_node)
        before, after = (" ".join(libcst.Module([]).code_for_node(n).split()) for n in nodes)
        return f"{self.function.live.__qualname__}: {before}  ->  {after}"


class Module:
    """A module as plain text: one line a statement, and no decorators, which mutmut would skip."""

    def __init__(self, name):
        self.name = name
        self.file = importlib.import_module(name).__file__
        tree = ast.parse(Path(self.file).read_bytes())
        live = {
            (each.__code__.co_firstlineno, each.__code__.co_name): each
            for each in gc.get_objects()
            if type(each) is FunctionType and each.__code__.co_filename == self.file
        }
        found = []
        for _, node in _functions(tree):
            found.append(live[min(each.lineno for each in [node, *node.decorator_list]), node.name])
            node.decorator_list = []
        self.text = ast.unparse(tree)
        self.functions = [
            Function(function, owner, node)
            for function, (owner, node) in zip(found, _functions(ast.parse(self.text)), strict=True)
            if not _declares_figures(node)
        ]

    def plant_unchanged(self):
        """Run the plain text from now on, which shows that planting alone fails no scenario."""
        for function in self.functions:
            function.become(function.node)

    def mutants(self):
        """Return each mutant by a key that lasts as long as its function's text does."""
        proposed = create_mutations(self.file, self.text)[1]
        mutations = [each for each in proposed if each.contained_by_top_level_function is not None]
        mutants = {}
        for function in self.functions:
            node = function.node
            own = (
                m for m in mutations if node.lineno <= m.source_span.start_line <= node.end_lineno
            )
            text = fingerprint(function.owner + ast.unparse(node))
            mutants |= {f"{text} {n}": Mutant(function, each) for n, each in enumerate(own)}
        return mutants
