//! Asks for memory in ways that can fail, where Rust would abort and a driver might crash.

use crate::Error;

/// What a software driver may take for itself, unchecked, to compile a shader or to draw.
pub(crate) const DRIVER_ROOM: usize = 96 << 20;
/// The address space that Mesa's drivers take as they load.
pub(super) const LOADING_ROOM: usize = 384 << 20;

pub(crate) fn with_capacity<V>(capacity: usize) -> Result<Vec<V>, Error> {
    let mut values = Vec::new();
    values
        .try_reserve_exact(capacity)
        .map_err(|_| Error::OutOfMemory)?;
    Ok(values)
}

/// Tries for `bytes` on behalf of code that cannot, and gives them back untouched.
pub(crate) fn ensure_room(bytes: usize) -> Result<(), Error> {
    // A page never gives memory back.
    if cfg!(not(target_family = "wasm")) {
        // In pieces, since a small board may refuse one block of a size that it can give in all.
        const PIECE: usize = 48 << 20;
        let piece = |start| with_capacity::<u8>(PIECE.min(bytes - start));
        let pieces: Result<Vec<_>, _> = (0..bytes).step_by(PIECE).map(piece).collect();
        std::hint::black_box(pieces?);
    }
    Ok(())
}
