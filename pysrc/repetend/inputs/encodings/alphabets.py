"""The letters beyond ASCII that languages use, roughly from the most frequent to the least."""

from dataclasses import dataclass
from typing import Literal

Script = Literal["latin", "alphabet", "cjk"]


@dataclass(frozen=True)
class Family:
    """Languages, and the encodings that they were written in, the most usual first."""

    script: Script
    encodings: tuple[str, ...]
    languages: tuple[str, ...]
    everyday: tuple[str, int, int] | None = None  # a national code, and its block of usual letters


WESTERN_LANGUAGES = (
    "éàèêçôîùâûœëï",  # French
    "üäößé",  # German
    "óíáéñúü",  # Spanish
    "ãçéáíóõêúàâô",  # Portuguese
    "èàùòéìó",  # Italian
    "óéàíèòçúïü",  # Catalan
    "äöåéšž",  # Swedish and Finnish
    "åøæéóòô",  # Danish and Norwegian
    "ëéïèóöüáê",  # Dutch and Afrikaans
    "ðáíóþæúöýé",  # Icelandic
    "ðíøáóúæý",  # Faroese
    "áíéúó",  # Irish
    "àòùìè",  # Scottish Gaelic
    "äõüöšž",  # Estonian
    "ëç",  # Albanian
)
CENTRAL_LANGUAGES = (
    "łęąóżśćńź",  # Polish
    "íáěéřýčžšůúňťďó",  # Czech
    "áíýčéúžšťľóôňďäĺŕ",  # Slovak
    "áéöóőíüúű",  # Hungarian
    "čšžćđ",  # Croatian and Slovene
    "ăţşîâ",  # Romanian
)
CYRILLIC_LANGUAGES = (
    "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ",  # Russian
    "оаниівтерсклудмпязьбгчйхцїжюшєщфґ",  # Ukrainian
    "аоеинтрсвлкдпмзяъубгчјцжшщйфхњљћюђџ",  # Bulgarian, Serbian and Macedonian
    "аныірклестодуўмвяпзцбчгьхйэшжюёф",  # Belarusian
)
KANA = "".join(map(chr, (*range(0x3041, 0x3094), *range(0x30A1, 0x30F5), 0x30FC)))
CHINESE = (
    "的一是不了在人有我他中大上子和你地出道也年得就那要下以生自"
    "之去家可她后小心多天而能好都然日起成只作想看文用山川水月"
)

FAMILIES = (
    Family(
        "latin", ("windows-1252", "iso-8859-15", "mac-roman", "cp850", "cp437"), WESTERN_LANGUAGES
    ),
    Family("latin", ("windows-1250", "iso-8859-2", "cp852", "mac-latin2"), CENTRAL_LANGUAGES),
    Family("latin", ("windows-1254", "cp857"), ("ıüşçğöİâî",)),
    Family("latin", ("windows-1257", "iso-8859-13"), ("šėųąįžūčę", "āēīšūņļžķģč")),
    Family("latin", ("windows-1258",), ("\u0301\u0323\u0300ôêưđ\u0309àơâáă\u0303óíúùé",)),
    Family(
        "alphabet",
        ("windows-1251", "koi8-r", "cp866", "koi8-u", "iso-8859-5", "mac-cyrillic"),
        CYRILLIC_LANGUAGES,
    ),
    Family(
        "alphabet", ("windows-1253", "iso-8859-7", "cp737"), ("ατοενιρσπκμυηςλίόάέδγήωχθύφώβξζψϊ",)
    ),
    Family("alphabet", ("windows-1255", "iso-8859-8", "cp862"), ("יוהלתמארבנשעםכדקחפסןגצטזךףץ",)),
    Family(
        "alphabet",
        ("windows-1256", "iso-8859-6"),
        ("اليمونرتبةدعسفهكقأحجشطصىخإزذثضغءئظآؤ", "ايردنهومتبسلشکزفگعخقجآپحطصچ"),
    ),
    Family("alphabet", ("tis-620", "cp874"), ("านรอ่กเง้มัยลวีดทสิตะปบคหแไพขจใ็ชืุู์ำโึผถณซศญธษภฟฐฉๆฝ",)),
    Family(
        "cjk",
        ("gbk", "gb18030"),
        (CHINESE + "这个们来为国到说时会着过对里么没于还发",),
        ("gb2312", 0xB0A1, 0xD7F9),
    ),
    Family(
        "cjk",
        ("big5", "cp950", "big5-hkscs"),
        (CHINESE + "這個們來為國到說時會著過對裡麼沒於還發",),
        ("big5", 0xA440, 0xC67E),
    ),
    Family(
        "cjk",
        ("shift_jis", "euc-jp", "cp932"),
        (KANA + "日本人一大年中出見行生時上子分私山川語",),
        ("euc-jp", 0xB0A1, 0xCFD3),
    ),
    Family(
        "cjk",
        ("euc-kr", "cp949", "johab"),
        (
            "이다는의에을하가고지를은로기한서사니어자리도수시나대있습아그인일적해정들요으만과게라없합세안것보",
        ),
        ("euc-kr", 0xB0A1, 0xC8FE),
    ),
)


def is_everyday(char: str, family: Family) -> bool:
    """Each national code puts the characters that are in daily use into one block."""
    if family.everyday is None:
        return False
    code, first, last = family.everyday
    return first <= int.from_bytes(char.encode(code, "ignore")) <= last


def is_everyday_cjk(char: str) -> bool:
    return char >= "\u3041" and (char in KANA or any(is_everyday(char, one) for one in FAMILIES))
