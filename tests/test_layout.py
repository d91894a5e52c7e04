"""The project's own rules, where no linter holds them."""

import ast
import re
import sys
import tomllib
from pathlib import Path

import pytest

import kaidah
from kaidah._plugins import hooks as _hooks
from kaidah_kit.facts import undeclared

ROOT = Path(__file__).parents[1]
SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PACKAGES = {
    init.parent.name
    for folder in ("kernel", "kit", "plugins", "catalogues")
    for init in (ROOT / folder).glob("*/__init__.py")
}
NO_PLUGINS = {"kaidah", "kaidah_kit"}
PAGES = [*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")]


def test_import_linter_knows_every_package():
    linter = SETTINGS["tool"]["importlinter"]
    layered = {name for layer in linter["contracts"][0]["layers"] for name in layer.split(" | ")}
    assert set(linter["root_packages"]) == layered | {"kaidah_kit"} == PACKAGES
    assert set(linter["contracts"][-1]["ancestors"]) == PACKAGES
    private = {f"kaidah.{path.stem}" for path in (ROOT / "kernel" / "kaidah").glob("_[a-z]*")}
    assert set(linter["contracts"][1]["protected_modules"]) == private


def test_every_plugin_loads_through_its_entry_point():
    assert set(SETTINGS["project"]["entry-points"]["kaidah"].values()) == PACKAGES - NO_PLUGINS
    assert kaidah.installed().problems == []


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, []) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module, [alias.name for alias in node.names]


def test_the_kernel_needs_few_libraries():
    for path in (ROOT / "kernel").rglob("*.py"):
        allowed = {"kaidah", "numpy", "attrs", "pluggy", "tomlkit", *sys.stdlib_module_names}
        allowed |= {"kaidah_kit"} if path.name == "testing.py" else set()
        allowed |= {"orjson"} if path.parent.name == "_trace" else set()  # for large traces
        assert {module.partition(".")[0] for module, _ in imports_of(path)} <= allowed, path


def test_plugins_import_only_public_names_of_other_packages():
    for path in (ROOT / "plugins").rglob("*.py"):
        own = path.relative_to(ROOT / "plugins").parts[0]
        for module, names in imports_of(path) if "templates" not in path.parts else ():
            if module.partition(".")[0] in PACKAGES - {own}:
                loaded = __import__(module, fromlist=names)
                topics = [x for x in names if hasattr(getattr(loaded, x), "__all__")]  # modules
                public = [*getattr(loaded, "__all__", ()), *topics]
                assert set(names) <= set(public), f"{path} imports from {module}"


@pytest.mark.parametrize("hook", [name for name in dir(_hooks) if name.startswith("kaidah_")])
def test_every_hook_is_documented(hook):
    assert getattr(_hooks, hook).__doc__
    assert f"`{hook}(" in (ROOT / "docs" / "plugins.md").read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:\s]+)(?:#[^)]*)?\)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


def test_the_project_page_runs(tmp_path):
    (tmp_path / "p.toml").write_text(blocks("docs/projects.md", "toml")[0])
    assert [result.id for result in kaidah.Project(tmp_path / "p.toml").run()] == ["L1", "L2"]


@pytest.mark.parametrize("kind", kaidah.installed().checks)
def test_every_check_says_what_leaving_an_input_out_means(kind):
    assert list(undeclared(kaidah.installed().inputs(kind))) == []
