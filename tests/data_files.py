"""Small files in the formats of Knuth's data, with invented contents."""

from pathlib import Path

ALPHABET = (
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    "_^~&@,;.:?!%#$+-*/|\\<=>()[]{}`'\" \n"
)
PICTURE = [[0] * 100 + [255] * 150, [0] * 249 + [90], [255] * 250]


def pixel_lines(row):
    def digits(pixels, count):
        number = int.from_bytes(bytes(pixels))
        return "".join(ALPHABET[number // 85**k % 85] for k in reversed(range(count)))

    text = "".join(digits(row[at : at + 4], 5) for at in range(0, 248, 4))
    text += digits(row[248:], 3)
    return [text[at : at + 75] for at in range(0, len(text), 75)]


FILES = {
    "words": ["cards*3,1", "cords+", "words*9", "wordy 1,,2", "zebra"],
    "roget": ["1heat:2 3", "2cold:1\\", " 3", "3mildness:"],
    "miles": [
        "West, AA[4000,12000]30000",
        "South, BB[3000,10000]5000",
        "1400",
        "East, CC[4500,7500]800000",
        "1900 2700",
    ],
    "tale": [
        *("FX Fox, a thief", "CR Crow, owner of the cheese", "OW Owl, a witness", ""),
        *("1:FX,CR", "2:OW;FX", "&:CR,OW,FX", "3"),
    ],
    "games": [
        "AAA Alpha(Ants)North;5,;7,1",
        "BBB Beta(Bees)North;,;,",
        "CCC Gamma(Gnats)Independent;,2;,",
        *(">A26", "AAA10@BBB7", ">S1", "CCC3,AAA3"),
    ],
    "econ": [
        *("Industry:", "Farms:1", "Mills:2"),
        *("", "1,5,", "", "2,,1", "", ",,", "", "4,3,1"),
    ],
    "lisa": [line for row in PICTURE for line in pixel_lines(row)],
}


def data_text(name, lines):
    checksum = 0
    for letter in "".join(f"{line}\n" for line in lines):
        checksum = (2 * checksum + ALPHABET.index(letter)) % (2**30 - 83)
    heading = [f'* File "{name}.dat"', "* Invented for a test", "*"]
    parameters = f"* (Checksum parameters {len(lines)},{checksum})"
    return "\n".join([*heading, parameters, *lines, f'* End of file "{name}.dat"\n'])


def write_data(folder="."):
    Path(folder).mkdir(exist_ok=True)
    for name, lines in FILES.items():
        Path(folder, f"{name}.dat").write_bytes(data_text(name, lines).encode())
