"""Publishes with Pandoc and Typst, the engines inside Quarto, both from wheels."""

import re
import subprocess
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from pathlib import Path

from calcmemo.core.text import Text
from calcmemo.project.model import Project
from calcmemo.report import site
from calcmemo.report.book import TEMPLATES
from calcmemo.report.content.page import FIGURES
from calcmemo.report.errors import PublishError
from calcmemo.report.figures import to_png
from calcmemo.report.html_blocks import with_html_blocks

# They start with a literal and advance by lines, as a memo is megabytes long.
_RAW = re.compile(r"```(?<![^\n]```)\{=(html|typst)\}\n(.*(?:\n.*)*?)\n```$", re.MULTILINE)
_NEIGHBOURS = re.compile(r"(</(?:div|h3)>)\n```\n\n```\{=html\}\n")
_WORD_ONLY = re.compile(r"::::(?<![^\n]::::) \{\.word-only\}\n(?:.*\n)*?::::$", re.MULTILINE)

_FAILED = Text(
    "{engine} could not write the memo: {log}", "{engine} no pudo generar la memoria: {log}"
)
_REMEDY = Text(
    "Check that the disk has room. If it does, report this message with the project file.",
    "Compruebe que el disco tiene espacio. Si lo tiene, reporte este mensaje con el archivo del "
    "proyecto.",
)


def render(
    project: Project, chapters: Mapping[str, str], stage: Path, folder: Path, formats: Sequence[str]
) -> None:
    markdown = _relative("\n\n".join(chapters.values()))
    writers = {"pdf": _pdf, "docx": _docx, "html": _html}
    with ThreadPoolExecutor() as pool:
        jobs = [pool.submit(writers[name], project, markdown, stage, folder) for name in formats]
        for job in jobs:
            job.result()


def fragment(markdown: str, stage: Path) -> str:
    """A part of the memo as HTML, with no page around it."""
    return _convert(_relative(markdown), stage, "html", "--mathml")


def _relative(markdown: str) -> str:
    """Quarto reads a leading slash as the project's root; Pandoc, as the disk's."""
    return markdown.replace(f"](/{FIGURES}/", f"]({FIGURES}/")


def _convert(markdown: str, stage: Path, target: str, *options: str) -> str:
    """To HTML or Typst. Blocks already in that form go round Pandoc, which reads slowly."""
    ready: list[str] = []

    def set_aside(block: re.Match[str]) -> str:
        if block[1] != target:
            return ""
        ready.append(block[2])
        return f"```{{={target}}}\n<!--ready-->\n```"

    if target == "html":
        markdown = _NEIGHBOURS.sub(r"\1\n", markdown)
    markdown = _RAW.sub(set_aside, _WORD_ONLY.sub("", markdown))
    converted = _pandoc(markdown, stage, f"--to={target}", *options).decode("utf-8")
    return "".join(map("".join, zip(converted.split("<!--ready-->"), [*ready, ""], strict=True)))


def _pandoc(markdown: str, stage: Path, *options: str) -> bytes:
    # The wheel's own binary: pypandoc would prefer any newer Pandoc on the machine.
    package = find_spec("pypandoc")
    assert package and package.origin
    program = Path(package.origin).parent / "files" / "pandoc"
    command = [
        str(program),
        "--from=markdown-auto_identifiers-smart",
        "--wrap=none",
        # On Windows its CR LF would be written as CR CR LF, which Typst reads as a blank line.
        "--eol=lf",
        f"--lua-filter={TEMPLATES / 'memo.lua'}",
        # An equation that does not convert is only a warning, and would print as raw TeX.
        "--fail-if-warnings",
        "--output=-",
        *options,
    ]
    done = subprocess.run(
        command, input=markdown.encode(), cwd=stage, capture_output=True, check=False
    )
    if done.returncode:
        log = done.stderr.decode("utf-8", "replace")[:2000]
        raise PublishError(_FAILED.format(engine="Pandoc", log=log), _REMEDY)
    return done.stdout


def _pdf(project: Project, markdown: str, stage: Path, folder: Path) -> None:
    import typst

    source = stage / "memo.typ"
    definitions = (TEMPLATES / "typst-show.typ").read_text("utf-8")
    source.write_text(definitions + _convert(markdown, stage, "typst"), "utf-8")
    try:
        pdf = typst.compile(source, root=stage, ignore_system_fonts=True)
    except typst.TypstError as error:
        raise PublishError(_FAILED.format(engine="Typst", log=str(error)), _REMEDY) from error
    assert isinstance(pdf, bytes)
    (folder / "memo.pdf").write_bytes(pdf)


def _docx(project: Project, markdown: str, stage: Path, folder: Path) -> None:
    from calcmemo.report.word import finish

    path = folder / "memo.docx"
    pictures = sorted((stage / FIGURES).glob("*.svg"))
    for picture, png in zip(pictures, to_png([p.read_bytes() for p in pictures]), strict=True):
        picture.with_suffix(".png").write_bytes(png)
    options = ["--to=docx", "--number-sections"]
    if project.word_template:
        options.append(f"--reference-doc={project.word_template}")
    path.write_bytes(_pandoc(_RAW.sub("", markdown), stage, *options))
    finish(path, project)


def _html(project: Project, markdown: str, stage: Path, folder: Path) -> None:
    options = ["--mathml", "--number-sections", "--section-divs", "--toc", "--toc-depth=2"]
    options += [f"--template={TEMPLATES / 'memo.html'}", *site.variables(project)]
    page = _convert(with_html_blocks(markdown), stage, "html", *options)
    page = site.finish(page, project, stage)
    (folder / "index.html").write_text(page, "utf-8", newline="")
