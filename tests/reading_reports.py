"""A report of any format, read back as text."""

import io
import re
import zipfile
from html import unescape

import markdown
import openpyxl
import pypdf


def text_of(content, suffix):
    """What a reader sees, without white space."""
    stream = io.BytesIO(content)
    if suffix == "pdf":
        text = "".join(page.extract_text() for page in pypdf.PdfReader(stream).pages)
    elif suffix == "xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(stream) for row in sheet for cell in row]
        assert "f" not in {cell.data_type for cell in cells}
        text = "".join(str(cell.value) for cell in cells if cell.value is not None)
    else:
        tagged = (
            zipfile.ZipFile(stream).read("word/document.xml") if suffix == "docx" else content
        ).decode()
        tagged = markdown.markdown(tagged, extensions=["tables"]) if suffix == "md" else tagged
        assert "<script" not in tagged
        text = unescape(re.sub(r"<[^>]*>", "", tagged))
    return re.sub(r"[\s\u200b]", "", text)
