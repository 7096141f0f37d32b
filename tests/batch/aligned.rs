//! The aligned types give the bits of the plain ones, whatever is in their fourth lane.

use isoquat_math::{Affine3, Affine3A, Mat3, Mat3A, Vec3, Vec3A};

use crate::support::{Values, assert_same_bits};

/// Runs each expression on the plain values, and then on their aligned forms.
macro_rules! agree {
    ($output:ident, [$($name:ident = $aligned:expr),+] $($expression:expr;)+) => {{
        let plain: &[$output] = &[$($expression),+];
        let context = ($($name),+);
        $(let $name = $aligned;)+
        assert_same_bits(&[$($output::from($expression)),+], plain, context);
    }};
}

#[test]
fn vectors_and_transforms() {
    let mut values = Values::new(2);
    for _ in 0..5000 {
        let (a4, b4, m4, n4) = (values.vec4(), values.vec4(), values.mat4(), values.mat4());
        let (a, b, k, q) = (a4.xyz(), b4.xyz(), a4.w, values.rotation());
        let (wide_a, wide_b) = (Vec3A::from_vec4(a4), Vec3A::from_vec4(b4));
        agree! { Vec3, [a = wide_a, b = wide_b]
            a + b; a - b; a * b; a / b; a % b; -a; a * k; k / a; a.min(b); a.max(b); a.abs();
            a.cross(b); a.dot_into_vec(b); a * a.dot(b); a.lerp(b, k); a.mul_add(b, a); q * a;
            a.normalize_or_zero(); a.recip(); a * a.length(); a * a.distance(b); a.clamp(-b.abs(), b.abs());
        }
        if a != Vec3::ZERO {
            assert_same_bits(&[wide_a.normalize().into()], &[a.normalize()], a);
        }

        let (m, n) = (Mat3::from_mat4(m4), Mat3::from_mat4(n4));
        agree! { Vec3, [m = Mat3A::from_mat4(m4), a = wide_a] m * a; }
        agree! { Mat3, [m = Mat3A::from_mat4(m4), n = Mat3A::from_mat4(n4)]
            m * n; m + n; m - n; -m; m * k; m / k; k / m; m.transpose(); m.inverse_or_zero();
        }
        let (m, n) = (Affine3::from_mat4(m4), Affine3::from_mat4(n4));
        agree! { Affine3, [m = Affine3A::from_mat4(m4), n = Affine3A::from_mat4(n4)] m * n; }
        if m.matrix3.determinant() != 0.0 {
            assert_same_bits(
                &[Affine3A::from_mat4(m4).inverse().into()],
                &[m.inverse()],
                m,
            );
        }

        let aligned = [
            Affine3A::from_mat4(m4).transform_point3a(wide_a),
            m4.transform_point3a(wide_a),
            m4.transform_vector3a(wide_a),
            m4.project_point3a(wide_a),
        ];
        let plain = [
            m.transform_point3(a),
            m4.transform_point3(a),
            m4.transform_vector3(a),
            m4.project_point3(a),
        ];
        assert_same_bits(&aligned.map(Vec3::from), &plain, (m4, a));
    }
}
