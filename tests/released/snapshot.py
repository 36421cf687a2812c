"""Lists what the Muster on the path offers to programs. To add a release, run this in its checkout:

python tests/released/snapshot.py > tests/released/COMMIT.txt
"""

import ast
import inspect
from importlib import import_module
from pathlib import Path

LAYERS = ("bot", "handlers", "forms", "storage", "core", "content")
ANY_NUMBER = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)


def arguments(thing):
    """Such as `turn text *at? *late?`: a star marks one that is given by keyword, and a query one with a default."""
    if not (inspect.isfunction(thing) or inspect.isclass(thing)):
        return []
    try:
        found = inspect.signature(thing).parameters.values()
    except ValueError:  # an exception class with no constructor of its own
        return []
    return [
        f"{'*' if each.kind is each.KEYWORD_ONLY else ''}{each.name}{'' if each.default is each.empty else '?'}"
        for each in found
        if each.kind not in ANY_NUMBER
    ]


def defined_in(body):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from (each.id for target in targets for each in ast.walk(target) if isinstance(each, ast.Name))
        elif isinstance(node, ast.ImportFrom):
            yield from (each.name for each in node.names if each.asname == each.name)


def python_names():
    for path in sorted(path for layer in LAYERS for path in Path(layer).rglob("*.py")):
        if "migrations" in path.parts:
            continue
        module = import_module(".".join(path.with_suffix("").parts).removesuffix(".__init__"))
        body = ast.parse(path.read_text(encoding="utf-8")).body
        members = [
            f"{node.name}.{each.name}"
            for node in body
            if isinstance(node, ast.ClassDef)
            for each in node.body
            if isinstance(each, ast.FunctionDef | ast.AsyncFunctionDef)
        ]
        yield f"python {module.__name__}:"
        for name in dict.fromkeys([*defined_in(body), *getattr(module, "__all__", ()), *members]):
            if not any(part.startswith("_") for part in name.split(".")):
                thing = module
                for part in name.split("."):
                    thing = getattr(thing, part)
                yield " ".join(["python", f"{module.__name__}:{name}", *arguments(thing)])


def flags(command, words):
    yield f"flag {words}"
    yield from (f"flag {words} {flag}" for each in command.params for flag in each.opts if flag.startswith("-"))
    for word, inner in getattr(command, "commands", {}).items():
        yield from flags(inner, f"{words} {word}")


def other_names():
    from bot import cli
    from bot.web.site import VIEWS
    from handlers import commands

    groups = [each for each in vars(cli).values() if isinstance(getattr(each, "commands", None), dict)]
    yield from flags(max(groups, key=lambda group: len(group.commands)), "muster")
    yield from sorted({f"route {route.method} {route.path}" for view in VIEWS for route in view.all})
    yield from (f"chat {word}" for word in sorted({*commands.COMMANDS, *commands.SYNONYMS}))


if __name__ == "__main__":
    print(*python_names(), *other_names(), sep="\n")
