//! Sequences of small integers, whose range may be three or five times a power of two.

/// What multiplies the power of two.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Digit {
    None,
    Trit,
    Quint,
}

/// Each value is a digit above so many plain bits.
#[derive(Clone, Copy)]
pub struct Range {
    digit: Digit,
    bits: u32,
}

/// `len` bits, from bit `start` up.
pub fn field(word: u128, start: u32, len: u32) -> u32 {
    word.checked_shr(start).unwrap_or(0) as u32 & ((1 << len) - 1)
}

impl Range {
    /// The ranges in order of size, which have 2, 3, 4, 5, 6, 8, 10, 12, 16 and so on up to 256 values.
    pub fn nth(index: u32) -> Self {
        match (index, index % 3) {
            (0, _) => Self { digit: Digit::None, bits: 1 },
            (_, 1) => Self { digit: Digit::Trit, bits: index / 3 },
            (_, 2) => Self { digit: Digit::None, bits: index / 3 + 2 },
            _ => Self { digit: Digit::Quint, bits: index / 3 - 1 },
        }
    }

    /// The largest range for colours in which `count` values fit into `room` bits.
    pub fn of_colors(count: u32, room: u32) -> Option<Self> {
        (4..=20).rev().map(Self::nth).find(|range| range.len(count) <= room)
    }

    /// The bits that `count` values take.
    pub fn len(self, count: u32) -> u32 {
        let digits = match self.digit {
            Digit::None => 0,
            Digit::Trit => (8 * count).div_ceil(5),
            Digit::Quint => (7 * count).div_ceil(3),
        };
        digits + count * self.bits
    }

    /// Fills `values` from the low end of `stream`, with what `expand` makes of each digit and its plain bits.
    fn read(self, stream: u128, values: &mut [u32], expand: impl Fn(u32, u32) -> u32) {
        let mut stream = stream & ((1 << self.len(values.len() as u32)) - 1);
        let mut take = |len: u32| {
            let taken = field(stream, 0, len);
            stream >>= len;
            taken
        };
        // The digits of a group are packed together, and a share of their bits follows each value.
        let shares: &[u32] = match self.digit {
            Digit::None => &[0],
            Digit::Trit => &[2, 2, 1, 2, 1],
            Digit::Quint => &[3, 2, 2],
        };
        for group in values.chunks_mut(shares.len()) {
            let (mut packed, mut filled) = (0, 0);
            for (value, &share) in group.iter_mut().zip(shares) {
                *value = take(self.bits);
                packed |= take(share) << filled;
                filled += share;
            }
            let digits = if self.digit == Digit::Quint { quints(packed) } else { trits(packed) };
            group.iter_mut().zip(digits).for_each(|(value, digit)| *value = expand(digit, *value));
        }
    }

    /// Values from 0 to 255.
    pub fn read_colors(self, stream: u128, values: &mut [u32]) {
        self.read(stream, values, |digit, low| {
            let high = low >> 1;
            let (step, offset) = match (self.digit, self.bits) {
                (Digit::None, bits) => return replicate(low, bits, 8),
                (Digit::Trit, 1) => (204, 0),
                (Digit::Trit, 2) => (93, high * 0b1_0001_0110),
                (Digit::Trit, 3) => (44, high * 0b1000_0101),
                (Digit::Trit, 4) => (22, high * 0b100_0001),
                (Digit::Trit, 5) => (11, high << 5 | high >> 2),
                (Digit::Trit, _) => (5, high << 4 | high >> 4),
                (Digit::Quint, 1) => (113, 0),
                (Digit::Quint, 2) => (54, high * 0b1_0000_1100),
                (Digit::Quint, 3) => (26, high << 7 | high << 1 | high >> 1),
                (Digit::Quint, 4) => (13, high << 6 | high >> 1),
                (Digit::Quint, _) => (6, high << 5 | high >> 3),
            };
            mirrored((digit * step + offset) >> 2, low, 255)
        });
    }

    /// Values from 0 to 64.
    pub fn read_weights(self, stream: u128, values: &mut [u32]) {
        self.read(stream, values, |digit, low| {
            let scaled = |step: u32, spread: u32| mirrored((digit * step + (low >> 1) * spread) >> 2, low, 63);
            let weight = match (self.digit, self.bits) {
                (Digit::None, bits) => replicate(low, bits, 6),
                (Digit::Trit, 0) => return 32 * digit,
                (Digit::Quint, 0) => return 16 * digit,
                (Digit::Trit, 1) => scaled(50, 0),
                (Digit::Trit, 2) => scaled(23, 0b100_0101),
                (Digit::Trit, _) => scaled(11, 0b10_0001),
                (Digit::Quint, 1) => scaled(28, 0),
                (Digit::Quint, _) => scaled(13, 0b100_0010),
            };
            weight + u32::from(weight > 32)
        });
    }
}

/// The lowest plain bit says whether a value counts down from the top.
fn mirrored(value: u32, low: u32, top: u32) -> u32 {
    if low & 1 == 0 { value } else { top - value }
}

fn replicate(value: u32, bits: u32, wanted: u32) -> u32 {
    let copies = wanted.div_ceil(bits);
    (0..copies).fold(0, |all, _| all << bits | value) >> (copies * bits - wanted)
}

fn trits(packed: u32) -> [u32; 5] {
    let (rest, fourth, fifth) = match (packed >> 2 & 7, packed >> 5 & 3) {
        (7, _) => (packed >> 5 << 2 | packed & 3, 2, 2),
        (_, 3) => (packed & 31, packed >> 7, 2),
        (_, fourth) => (packed & 31, fourth, packed >> 7),
    };
    match (rest & 3, rest >> 2 & 3) {
        (3, first) => [first.min(2), rest >> 4, 2, fourth, fifth],
        (first, 3) => [first, 2, 2, fourth, fifth],
        (first, second) => [first, second, rest >> 4, fourth, fifth],
    }
}

/// There are three, padded to as many as there are trits.
fn quints(packed: u32) -> [u32; 5] {
    let (rest, third) = match (packed >> 1 & 3, packed >> 5) {
        (3, 0) => return [4, 4, if packed & 1 == 0 { packed >> 3 } else { 4 }, 0, 0],
        (3, top) => (packed & 0b11001 | (3 - top) << 1, 4),
        (_, top) => (packed & 31, top),
    };
    if rest & 7 == 5 { [rest >> 3, 4, third, 0, 0] } else { [rest & 7, rest >> 3, third, 0, 0] }
}
