//! Decides how many numbers of a list make one position.
//!
//! Files omit `srsDimension` or state it wrongly, so the numbers have a say. A stated 3 is believed
//! if it divides the list. Otherwise the candidates are tried in order: the stated one, that of the
//! envelope, 3, and 2. The first in which a ring closes wins, and else the first that divides the
//! list. If nothing was stated, that one still yields to a reading that is far more compact.

/// The value of an `srsDimension`.
#[inline]
pub(crate) fn stated_dimension(value: &str) -> Option<u8> {
    if value == "3" { Some(3) } else { value.trim_ascii().parse().ok() }
}

/// How many numbers make a position; `None` if neither two nor three do.
pub(crate) fn dimension_of(
    numbers: &[f64],
    stated: Option<u8>,
    usual: Option<u8>,
    is_ring: bool,
) -> Option<usize> {
    let divides = |size: usize| matches!(size, 2 | 3) && numbers.len().is_multiple_of(size);
    if stated == Some(3) && divides(3) {
        return Some(3);
    }
    let candidates = || stated.into_iter().chain(usual).map(usize::from).chain([3, 2]);
    if is_ring && let Some(size) = candidates().find(|&size| divides(size) && closes(numbers, size))
    {
        return Some(size);
    }
    let size = candidates().find(|&size| divides(size))?;
    let other = if size == 3 { 2 } else { 3 };
    // In the wrong reading, eastings and northings get mixed.
    let mixes_axes = stated.is_none()
        && divides(other)
        && spread(numbers, other) * 1000.0 < spread(numbers, size);
    Some(if mixes_axes { other } else { size })
}

/// Whether there are enough positions for a ring, and the last is the first.
fn closes(numbers: &[f64], size: usize) -> bool {
    numbers.len() > 3 * size && numbers[..size] == numbers[numbers.len() - size..]
}

/// How far a position gets from the first, along any axis.
fn spread(numbers: &[f64], size: usize) -> f64 {
    let distances =
        numbers.iter().enumerate().map(|(index, number)| (number - numbers[index % size]).abs());
    distances.fold(0.0, f64::max)
}
