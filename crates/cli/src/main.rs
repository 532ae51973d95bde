//! The `cityconv` program.

use std::process::ExitCode;

use libmimalloc_sys::{mi_option_set_default, mi_option_t};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// mimalloc's `mi_option_purge_delay`, for which its bindings have no name.
const PURGE_DELAY: mi_option_t = 15;

fn main() -> ExitCode {
    return_free_memory_soon();
    cityconv::run(std::env::args_os(), None)
}

/// By default, mimalloc holds on to freed memory for a second, in which a conversion frees a lot.
/// A tenth of that lowers the peak of the mesh formats by a fifth.
#[allow(unsafe_code, reason = "mimalloc's options have no safe interface")]
fn return_free_memory_soon() {
    // SAFETY: the call only stores a number in a table, and no other thread exists yet to read it.
    unsafe { mi_option_set_default(PURGE_DELAY, 100) };
}

#[cfg(test)]
mod tests {
    #[test]
    #[allow(unsafe_code, reason = "mimalloc's options have no safe interface")]
    fn the_option_with_that_number_is_the_delay_of_one_second() {
        // SAFETY: the call only reads a number, which nothing in this process writes.
        assert_eq!(unsafe { libmimalloc_sys::mi_option_get(super::PURGE_DELAY) }, 1000);
    }
}
