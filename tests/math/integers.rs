//! Integer vectors, against glam's.

use isoquat_math::{self as ours, IVec2, UVec2};
use proptest::prelude::*;

use crate::seeded;

/// Runs each expression on our vectors and on glam's, and compares what they print, without type names.
macro_rules! agree {
    ([$($input:ident: $type:ident),+] $($expression:expr;)+) => {{
        let results = {
            $(let $input = ours::$type::from($input);)+
            [$($expression.to_string()),+]
        };
        $(let $input = glam::$type::from($input);)+
        $(let _ = $input;)+
        assert_eq!(results, [$($expression.to_string()),+]);
    }};
}

fn shown(value: Option<impl ToString>) -> String {
    value.map_or("none".into(), |value| value.to_string())
}

fn extreme() -> impl Strategy<Value = i32> + Clone {
    prop_oneof![any::<i32>(), -3..3, Just(i32::MIN), Just(i32::MAX)]
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn arithmetic(a in prop::array::uniform3(-900..900), b in prop::array::uniform3(prop_oneof![-900..-1, 1..900]), n in 1i32..20) {
        agree! { [a: IVec3, b: IVec3]
            a + b; a - b; a * b; a / b; a % b; -a; a * n; n - a; n / b; a % n;
            a.dot(b); a.cross(b); a.length_squared(); a.distance_squared(b); a.element_sum(); a.element_product();
            a.min(b); a.max(b); a.clamp(-b.abs(), b.abs()); a.signum(); a.min_position(); a.max_position();
            a.div_euclid(b); a.rem_euclid(b); a.cmplt(b); a.is_negative_bitmask();
            a.manhattan_distance(b); a.chebyshev_distance(b); a.extend(n); a.truncate().perp();
            a.truncate().perp_dot(b.truncate()); a.truncate().rotate(b.truncate());
            a & b; a | n; a ^ b; !a; a << n; a >> n as u8; a >> (b & 7).as_uvec3();
        }
    }

    #[test]
    fn overflow(a in prop::array::uniform2(extreme()), b in prop::array::uniform2(extreme())) {
        let (u, v) = (a.map(i32::cast_unsigned), b.map(i32::cast_unsigned));
        agree! { [a: IVec2, b: IVec2, u: UVec2, v: UVec2]
            shown(a.checked_add(b)); shown(a.checked_sub(b)); shown(a.checked_mul(b)); shown(a.checked_div(b));
            shown(u.checked_add(v)); shown(u.checked_sub(v)); shown(u.checked_mul(v)); shown(u.checked_div(v));
            a.wrapping_add(b); a.wrapping_sub(b); a.wrapping_mul(b); a.wrapping_div(b | 1);
            a.saturating_add(b); u.saturating_sub(v); a.saturating_mul(b); a.saturating_div(b | 1);
            shown(a.checked_sub_unsigned(v)); a.saturating_add_unsigned(v); u.wrapping_add_signed(b);
            shown(a.checked_manhattan_distance(b)); a.chebyshev_distance(b); u.chebyshev_distance(v);
            a.as_uvec2(); u.as_ivec2(); a.as_vec2(); u.as_dvec2(); (a.as_vec2() * 1.5).as_ivec2();
            (a.as_dvec2() / b.as_dvec2()).as_uvec2();
        }
        assert_eq!(UVec2::try_from(IVec2::from(a)).is_ok(), a.iter().all(|&x| x >= 0));
    }
}

#[test]
fn tiles_convert_through_glam_and_mint() {
    use isoquat_tiles::{Offset, Pixel};

    let pixel = Pixel::from([3, -4]);
    assert_eq!(IVec2::from(glam::IVec2::from(pixel)), IVec2::new(3, -4));
    assert_eq!(IVec2::from(mint::Vector2::from(pixel)), IVec2::new(3, -4));
    assert_eq!(
        Offset::from(mint::Point2::from(IVec2::new(5, 6))),
        Offset::from([5, 6])
    );
}
