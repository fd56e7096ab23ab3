import contextlib
import encodings
import pkgutil

import pytest

import repetend
from repetend import InputError
from repetend.inputs import ENCODINGS, Reading, read
from repetend.inputs.tables import read_matrix
from repetend.kit.reading import ENCODING
from support import command_json, refusal

RUSSIAN = "Утром мы вышли из дома и долго шли вдоль реки. Вода была холодной, а небо ясным."
CHINESE = "今天早上我们从家里出发，沿着河边走了很久。水很冷，天空很晴朗。"
JAPANESE = "今朝、私たちは家を出て、川に沿って長い間歩きました。水は冷たかった。"
KOREAN = "오늘 아침 우리는 집을 나와 강을 따라 오래 걸었다. 물은 차가웠고 하늘은 맑았다."
THAI = "เช้านี้เราออกจากบ้านและเดินไปตามแม่น้ำเป็นเวลานาน"
FOREIGN = {
    RUSSIAN: "windows-1251 koi8-r cp866 iso-8859-5 mac-cyrillic",
    CHINESE: "gbk hz utf-16-le utf-16-be utf-32-le",
    "今天早上我們從家裡出發，沿著河邊走了很久。水很冷，天空很晴朗。": "big5",
    JAPANESE: "shift_jis euc-jp iso-2022-jp utf-16-le",
    "山川山川": "shift_jis",
    KOREAN: "euc-kr johab iso-2022-kr",
    THAI: "tis-620 utf-16-le",
    "Το πρωί φύγαμε από το σπίτι και περπατήσαμε δίπλα στο ποτάμι.": "windows-1253 iso-8859-7",
    "בבוקר יצאנו מהבית והלכנו זמן רב לאורך הנהר.": "windows-1255",
    "في الصباح خرجنا من البيت ومشينا طويلا على ضفة النهر.": "windows-1256",
    "Rano wyszliśmy z domu i długo szliśmy wzdłuż rzeki. Była zimna.": "windows-1250 iso-8859-2",
    "Sabah evden çıktık ve ırmağın kıyısında yürüdük. Su soğuktu, hava açıktı.": "windows-1254",
    "Le matin, nous sommes allés à la rivière. L'été était déjà très près.": "mac-roman cp850",
}
WESTERN = [
    "Le cœur a ses raisons : « déjà l’été ! » Où ça ?",
    "Größere Füße mögen „süße“ Öle.",
    "¿Qué año? ¡Mañana, señor Muñoz!",
    "A AÇÃO NÃO É SÓ DA IRMÃ.",
    "Þórður fór út að sjá ána.",
    "Hääyöaie på ön, blåbærsyltetøy.",
    "José Müller, François Åberg, Søren Nuñez",
    "It’s “£5” – or €6… ±2°C, 5 µm, ½ × ¼, x² © 2020™",
    "éèéè",
    "éééééé",
]


def text_of(data, **options):
    return "".join(repetend.read(data, **options))


def readings_offered(data):
    try:
        return [text_of(data)]
    except InputError as error:
        named = [name for name, label in ENCODINGS.items() if f"{label} (" in str(error)]
        return [data.decode(name, "replace") for name in named]


def text_codecs():
    for module in pkgutil.iter_modules(encodings.__path__):
        with contextlib.suppress(LookupError, UnicodeError):
            "a".encode(module.name)
            yield module.name


def test_every_text_codec_can_be_named_and_is_in_the_menu():
    names = list(text_codecs())
    assert len(names) > 100
    menu = dict(ENCODING.describe()["choices"])
    for name in [*names, "SJIS", "Latin-1", "UTF8", "Big5"]:
        text = next(
            sample
            for sample in ("山川", "река", "café", "abc")
            if name == "idna" or sample.encode(name, "replace").decode(name) == sample
        )
        assert text_of(text.encode(name), encoding=name) == text, name
        assert ENCODING.parse(name) in menu or name in ("mbcs", "oem")
        with contextlib.suppress(InputError):
            text_of(bytes(range(256)) + rb"\ud800+2AA-", encoding=name).encode()


@pytest.mark.parametrize("name", ["hex", "rot13", "zlib", "undefined", "klingon", "a\0"])
def test_what_is_no_text_codec_is_refused(name):
    with pytest.raises(InputError, match="Give a text encoding"):
        text_of(b"abc", encoding=name)


def test_the_command_takes_the_encoding_that_its_refusal_names():
    data = "山川山川".encode("shift_jis")
    assert "Shift_JIS (“山川山川”)" in refusal("sequitur", "-", stdin=data)
    grammar = command_json("sequitur", "-", "--encoding", "Shift_JIS", stdin=data)
    assert grammar["rules"] == [[1, 1], ["山", "川"]]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [(text, name) for text, names in FOREIGN.items() for name in names.split()],
    ids=lambda value: value if value.isascii() else "",
)
def test_a_legacy_page_is_read_rightly_or_its_encoding_is_named(text, encoding):
    for page in (text, "\n".join([text] * 40), "Only English comes first. " * 400 + text):
        assert page in readings_offered(page.encode(encoding))


@pytest.mark.parametrize("text", WESTERN)
def test_western_text_is_still_guessed(text):
    for page in (text, " ".join([text] * 40)):
        found = read(page.encode("cp1252"), Reading(), 10**6)
        assert ("".join(found.symbols), found.choices) == (page, ["encoding"])
        assert found.note.startswith("Windows-1252 (a guess)")


def test_utf8_with_one_bad_byte_is_not_taken_for_windows_1252():
    with pytest.raises(InputError, match=r"damaged UTF-8\. Byte 15 "):
        text_of("déjà vu, l'é".encode() + b"\xe9")


@pytest.mark.parametrize("data", [b"ba\x01ab\x01", b"\x08\x08try\x08\t!", b"\x1b[0m~{~a~}"])
def test_ascii_with_control_characters_stays_ascii(data):
    assert text_of(data) == data.decode()


def test_a_file_that_declares_its_encoding_is_believed():
    page = '<meta charset="koi8-r">да'
    assert text_of(page.encode("koi8-r")) == page


def test_an_unknown_encoding_matters_only_where_its_letters_are_used():
    assert text_of(f">s1 {RUSSIAN}\nACGT".encode("cp1251")) == "ACGT"
    titled = f"{RUSSIAN}\n;a;b\na;1;0\nb;0;1".encode("cp1251")
    assert read_matrix(titled, "channel").symbols == ("a", "b")
    with pytest.raises(InputError, match=r"Windows-1251.*Save it as CSV in UTF-8"):
        read_matrix(";верно;ложно\nверно;1;0\nложно;0;1".encode("cp1251"), "channel")
