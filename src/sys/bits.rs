//! Sets that are kept as the bits of a number.

/// The place of each bit that is set, from the lowest.
#[inline(always)]
pub fn each_bit(bits: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut left: u64 = bits.into();
    std::iter::from_fn(move || {
        let lowest = (left != 0).then(|| left.trailing_zeros() as usize);
        left &= left.wrapping_sub(1);
        lowest
    })
}
