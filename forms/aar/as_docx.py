"""The report as a Word file, in named styles so that it can be edited and restyled."""

import io

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Inches, Pt, RGBColor
from docx.text.paragraph import Paragraph

from core.review import Review
from core.wording import clip
from forms.aar.outline import FOOTER, TITLE, edition, outline
from forms.blocks import Cell, Divider, Photo, Room, Table, Text
from forms.characters import for_page
from forms.fields import incident_title

WIDTH_INCHES, TWIPS_PER_INCH = 7.1, 1440
_INK, _GREY, _NAVY = "16202A", "55606B", "1D3A57"
# Each kind of text's style: its name, points, colour, and whether it is bold or italic.
_STYLES = {
    "plain": ("Cell", 9.5, _INK, False, False),
    "strong": ("CellStrong", 9.5, _INK, True, False),
    "note": ("CellNote", 8, _GREY, False, False),
    "absent": ("CellAbsent", 9.5, _GREY, False, True),
    "head": ("CellHeading", 8, _NAVY, True, False),
}


def as_docx(review: Review) -> bytes:
    document = docx.Document()
    _set_up(document, review)
    document.add_heading(TITLE, 0)
    heading = review.log.heading
    document.add_paragraph(for_page(f"{heading.facility}\n{incident_title(heading)}"), "Subtitle")
    for section in outline(review):
        document.add_heading(section.title, 1)
        for table in section.tables:
            if table.label:
                document.add_heading(table.label, 2)
            if table.hint:
                document.add_paragraph(table.hint, _STYLES["note"][0]).paragraph_format.keep_with_next = True
            _add_table(document, table)
    out = io.BytesIO()
    document.save(out)
    return out.getvalue()


def _set_up(document: Document, review: Review) -> None:
    for name, points, colour, bold, italic in _STYLES.values():
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = document.styles["Normal"]
        style.font.size, style.font.bold, style.font.italic = Pt(points), bold, italic
        style.font.color.rgb = RGBColor.from_string(colour)
        style.paragraph_format.space_before = style.paragraph_format.space_after = Pt(1.5)
        style.paragraph_format.line_spacing = 1
    heading, page = review.log.heading, document.sections[0]
    page.left_margin = page.right_margin = Inches((8.5 - WIDTH_INCHES) / 2)
    top = page.header.paragraphs[0]
    if review.exercise:
        top.add_run("DRILL · Not a real event\n").bold = True
    names = (clip(heading.facility, 50), clip(incident_title(heading), 60), edition(review))
    top.add_run(for_page(" · ".join(filter(None, names))))
    top.alignment = WD_ALIGN_PARAGRAPH.CENTER
    foot = page.footer.paragraphs[0]
    foot.style = _STYLES["note"][0]
    foot.add_run(f"{FOOTER}  |  Page ")
    _child(foot._p, "fldSimple", instr="PAGE")
    about = document.core_properties
    about.title, about.comments = f"DRILL · {TITLE}" if review.exercise else TITLE, ""
    about.author = about.last_modified_by = clip(for_page(review.prepared.name), 200) or "Muster"
    about.created = about.modified = review.prepared.at


def _add_table(document: Document, table: Table) -> None:
    """Rows are built as elements: the library's own cell objects take minutes over 10,000 rows."""
    whole = sum(each.share for each in table.columns)
    widths = [round(WIDTH_INCHES * TWIPS_PER_INCH * each.share / whole) for each in table.columns]
    drawn = document.add_table(0, len(widths), "Table Grid")
    drawn.autofit = False
    for column, width in zip(drawn.columns, widths, strict=True):
        column.width = Inches(width / TWIPS_PER_INCH)
    head = _child(drawn._tbl, "tr")
    _child(_child(head, "trPr"), "tblHeader")
    for label, width in zip(table.columns, widths, strict=True):
        _add_text(_add_cell(head, [width], shaded=True), label.label, "head")
    for row in table.rows:
        line = _child(drawn._tbl, "tr")
        if isinstance(row, Divider):
            _add_text(_add_cell(line, widths, shaded=True), row.text, "head")
        elif len(row.cells) == 1:
            _fill(document, _add_cell(line, widths), row.cells[0])
        else:
            for cell, width in zip(row.cells, widths, strict=True):
                _fill(document, _add_cell(line, [width]), cell)


def _add_cell(line: BaseOxmlElement, widths: list[int], *, shaded: bool = False) -> BaseOxmlElement:
    cell = _child(line, "tc")
    if shaded or widths[1:]:  # any other takes its column's width, which saves memory in a long log
        looks = _child(cell, "tcPr")
        _child(looks, "tcW", w=str(sum(widths)), type="dxa")
        _child(looks, "gridSpan", val=str(len(widths)))
        if shaded:
            _child(looks, "shd", val="clear", fill="E7EDF3")
    return cell


def _fill(document: Document, element: BaseOxmlElement, cell: Cell) -> None:
    for each in cell or (Text(""),):
        if isinstance(each, Photo):
            run = Paragraph(_add_text(element, "", "plain"), document).add_run()
            picture = run.add_picture(io.BytesIO(each.jpeg), width=Inches(WIDTH_INCHES - 0.2))
            picture._inline.docPr.set("descr", "Chart of when each position was called and held")
        elif isinstance(each, Room):
            _add_text(element, "\n" * int(each.lines - 1), "plain")
        else:
            _add_text(element, each.text, each.style if isinstance(each, Text) else "plain")


def _add_text(cell: BaseOxmlElement, text: str, style: str) -> BaseOxmlElement:
    paragraph = _child(cell, "p")
    _child(_child(paragraph, "pPr"), "pStyle", val=_STYLES[style][0])
    run = _child(paragraph, "r")
    for number, line in enumerate(for_page(text).split("\n")):
        if number:
            _child(run, "br")
        words = _child(run, "t")
        words.text = line
        if line != line.strip() or "  " in line:
            words.set(qn("xml:space"), "preserve")
    return paragraph


def _child(parent: BaseOxmlElement, tag: str, **attributes: str) -> BaseOxmlElement:
    child = parent.makeelement(qn(f"w:{tag}"), {qn(f"w:{name}"): value for name, value in attributes.items()})
    parent.append(child)
    return child  # type: ignore[no-any-return]
