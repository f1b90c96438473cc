"""How Sphinx is called for each kind of SOURCE. Nothing is ever written among the sources."""

import re
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path
from unicodedata import normalize

from ..engine.limits import Limits
from ..messages import _
from ..messages.problems import FileError, OptionError
from ..readers import read
from ..readers.files import read_source
from ..views.shared.solutions import solutions_meant
from .grammar_file import add_limit_arguments, limits_given
from .installer import command_to_add
from .lecture import LECTURE
from .pdf_name import PdfName, name_for_project, name_in_sphinx

_PAGES = (".rst", ".md")
_BUILDERS = {"html": "html", "slides": "revealjs", "pdf": "latex"}
_PACKAGES = {
    "furo": "furo",
    "myst_parser": "myst-parser",
    "sphinx_revealjs": "sphinx-revealjs",
    "sphinx_autobuild": "sphinx-autobuild",
}
_NOT_SOURCES = ("_build", "**/_build", ".*", "**/.*", "venv", "node_modules", "**/site-packages")
_SITE_FILES = ("**/*.html", "searchindex.js", "objects.inv", "_static", "_sources", "_images")
WORK = ".sphinx-parsing"
"""The folder, inside the output, that holds what a later build can use again."""


@dataclass
class Plan:
    folder: Path
    out: Path
    builder: str
    has_conf: bool = False
    settings: dict[str, str] = field(default_factory=dict)
    root: str = "index"
    language: str | None = None
    pdf_name: PdfName | None = None
    """None if conf.py names its documents."""
    is_exam: bool = False
    is_key: bool = False
    is_strict: bool = False
    sets_up_slides: bool = False

    def arguments(self, out: Path, work: Path) -> list[str]:
        """For sphinx-build, and for sphinx-autobuild, which passes them on."""
        flags = ["-C"] * (not self.has_conf) + ["-W", "--keep-going"] * self.is_strict
        settings = [
            each for name, value in self.settings.items() for each in ("-D", f"{name}={value}")
        ]
        return [
            "-b",
            self.builder,
            "-d",
            str(work / "doctrees"),
            *flags,
            *settings,
            str(self.folder),
            str(out),
        ]


def add_source_arguments(parser: ArgumentParser, formats: tuple[str, ...]) -> None:
    parser.add_argument(
        "source",
        metavar="SOURCE",
        help="a project, a folder of .rst or .md files, one such file, or a grammar",
    )
    parser.add_argument(
        "--out", metavar="DIR", type=Path, help="default: under _build in the source's folder"
    )
    parser.add_argument("--format", choices=formats, default="html")
    parser.add_argument(
        "--solutions", choices=("hidden", "check", "shown"), help="of the exercises"
    )
    parser.add_argument("--language", help="such as es (default: that of conf.py, or en)")
    add_limit_arguments(parser)


def plan_for(options: Namespace) -> Plan:
    source = Path(options.source).resolve()
    if not source.exists():
        raise FileError(
            _(
                "There is no such file or folder. "
                "“sphinx-parsing init DIR” writes a course to start from."
            )
        )
    source = source.parent if source.name == "conf.py" else source
    folder = source if source.is_dir() else source.parent
    # An exam and its answer key each get their own folder.
    parts = None if source.is_dir() else source.stem, options.format, options.solutions
    default = folder / "_build" / "-".join(filter(None, parts))
    plan = Plan(folder, (options.out or default).resolve(), _BUILDERS[options.format])
    _check_out(plan, source)
    plan.has_conf = (source / "conf.py").is_file()
    given = limits_given(options)
    plan.settings |= {f"parsing_max_{name}": str(value) for name, value in given.items()}
    extensions = _from_conf(plan) if plan.has_conf else _without_conf(plan, source, Limits(**given))
    extensions += ["sphinxext_parsing", *["sphinx_revealjs"] * (options.format == "slides")]
    require(*extensions, plan.settings.get("html_theme", "") if plan.builder == "html" else "")
    plan.settings["extensions"] = ",".join(dict.fromkeys(extensions))
    if options.format == "slides" and not plan.sets_up_slides:
        plan.settings |= LECTURE
    if options.language:
        plan.language = plan.settings["language"] = options.language
    if options.solutions:
        plan.settings["parsing_solutions"] = options.solutions
        plan.is_exam = options.solutions == "hidden"
        plan.is_key = options.solutions == "shown"
    return plan


def require(*modules: str) -> None:
    """The advice covers the whole extra, so that the next command does not stop too."""
    if any(each in _PACKAGES and not find_spec(each) for each in modules):
        ours = (each for each in dict.fromkeys((*modules, *_PACKAGES)) if each in _PACKAGES)
        command = command_to_add([_PACKAGES[each] for each in ours if not find_spec(each)])
        raise OptionError(
            _(
                "This needs the extra “site” of sphinxext-parsing. "
                "Install what is missing with: {command}",
                command=command,
            )
        )


def _check_out(plan: Plan, source: Path) -> None:
    out = plan.out
    if out == plan.folder or out in plan.folder.parents or out.is_file():
        raise OptionError(_("The output needs a folder of its own. Give another with --out."))
    if plan.builder == "latex":
        return
    for page in pages_of(source):  # an author may have added a file since the last build
        target = out / page.relative_to(plan.folder).with_suffix(".html")
        if target.is_file() and b"_static/" not in target.read_bytes():
            raise not_ours(target)
    if _is_ours(out):
        return
    for path in (path for pattern in _SITE_FILES for path in out.glob(pattern)):
        if not any(_is_ours(each) for each in path.parents if out in each.parents):
            raise not_ours(path)


def pages_of(source: Path) -> list[Path]:
    if not source.is_dir():
        return [source] * (source.suffix.lower() in _PAGES)
    found = (each for each in source.rglob("*") if each.suffix.lower() in _PAGES and each.is_file())
    return [each for each in found if "_build" not in each.relative_to(source).parts]


def _is_ours(folder: Path) -> bool:
    return (folder / ".buildinfo").exists() or (folder / WORK).exists()


def not_ours(path: Path) -> OptionError:
    message = _(
        "{file} was not built here, and could be overwritten. Give another folder with --out.",
        file=path,
    )
    return OptionError(message)


def _from_conf(plan: Plan) -> list[str]:
    from sphinx.config import Config  # here, so that other commands start without Sphinx
    from sphinx.errors import ConfigError
    from sphinx.util.tags import Tags

    try:
        config = Config.read(plan.folder, overrides={}, tags=Tags())
    except ConfigError as error:
        raise FileError(f"conf.py: {str(error).strip().splitlines()[-1]}") from error
    written = getattr(config, "_raw_config", {})
    if written.get("html_theme") == "furo" and plan.builder == "html":
        require("furo")
    plan.root = written.get("root_doc", written.get("master_doc", "index"))
    plan.language = written.get("language")
    plan.sets_up_slides = any(name.startswith("revealjs_") for name in written)
    plan.is_exam = solutions_meant(written.get("parsing_solutions")) == "hidden"
    if "latex_documents" not in written:
        plan.pdf_name = name_for_project(str(config.project))
    return list(config.extensions)


def _without_conf(plan: Plan, source: Path, limits: Limits) -> list[str]:
    name = source.name if source.is_dir() else source.stem
    title = normalize("NFC", re.sub("[_-]+", " ", name).strip() or name)  # macOS parts á in two
    plan.pdf_name = PdfName(name_in_sphinx(title), name, former=source.stem)
    excluded = list(_NOT_SOURCES)
    if plan.folder in plan.out.parents:
        excluded.append(_pattern(plan.out.relative_to(plan.folder).as_posix()))
    pages = pages_of(source)
    if source.is_dir():
        if not pages:
            raise FileError(
                _("The folder has no .rst or .md file. Name a grammar file to get its report.")
            )
    else:
        plan.settings["include_patterns"] = _pattern(source.name) if pages else "?"
        plan.root = plan.settings["root_doc"] = source.stem if pages else "index"
    if not pages:
        # An error is best reported before Sphinx starts.
        read(read_source(source, limits), limits)
        plan.settings["standalone_grammar"] = source.name
    plan.settings |= {
        "project": title,
        "author": " ",
        "html_title": title,
        "html_theme": "furo",
        "html_show_copyright": "0",
        "html_copy_source": "0",
        "numfig": "1",
        "exclude_patterns": ",".join(excluded),
        "latex_theme": "howto",
        "latex_elements.papersize": "a4paper",
    }
    return [
        "sphinxext_parsing.extension.standalone",
        *["myst_parser"] * any(each.suffix.lower() == ".md" for each in pages),
    ]


def _pattern(name: str) -> str:
    """One that matches the name. A comma would part it in two on Sphinx's command line."""
    return re.sub(r"[\[\]*,]", "?", name)
