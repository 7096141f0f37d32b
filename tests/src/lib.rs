//! Helpers shared by the property and oracle tests.

pub mod accuracy;

/// The pages whose Rust snippets run as doctests.
#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../../docs/batch.md")]
    mod batch {}
    #[doc = include_str!("../../docs/cameras.md")]
    mod cameras {}
    #[doc = include_str!("../../docs/conventions.md")]
    mod conventions {}
    #[doc = include_str!("../../docs/porting.md")]
    mod porting {}
    #[doc = include_str!("../../README.md")]
    mod readme {}
    #[doc = include_str!("../../docs/shading.md")]
    mod shading {}
    #[doc = include_str!("../../docs/sound.md")]
    mod sound {}
    #[doc = include_str!("../../docs/ssao.md")]
    mod ssao {}
    #[doc = include_str!("../../docs/tiles.md")]
    mod tiles {}
}
