//! The aligned types: what runs in lanes, and samples of what goes to the plain types.

use isoquat_math::{Affine3A, Mat3A, Mat4, Quat, Vec3A};

use crate::digest::{Absorb, Digest};
use crate::source::Source;
use crate::suite::Suite;

impl Absorb for Vec3A {
    fn absorb(&self, digest: &mut Digest) {
        self.to_array().absorb(digest);
    }
}

fn vector(s: &mut Source) -> Vec3A {
    Vec3A::from_vec4(s.any())
}

fn affine(s: &mut Source) -> Affine3A {
    Affine3A::from_mat4(s.any())
}

pub fn aligned(suite: &mut Suite) {
    cases!(suite, s, "Vec3A", Vec3A {
        operators = {
            let (a, b, k) = (vector(s), vector(s), s.any::<f32>());
            [a + b, a - b, a * b, a / b, a * k, k / a, -a, s.unit::<f32, Quat>() * a]
        };
        min(vector(s), vector(s));
        max(vector(s), vector(s));
        abs(vector(s));
        lerp(vector(s), vector(s), s.any());
        dot(vector(s), vector(s));
        cross(vector(s), vector(s));
        length(vector(s));
        normalize(Vec3A::from_vec4(s.nonzero()));
        zxy(vector(s));
    });
    cases!(suite, s, "Mat3A", Mat3A {
        mul_vec3a(&affine(s).matrix3, vector(s));
        try_inverse = affine(s).matrix3.try_inverse().map(|m| m.to_cols_array());
    });
    cases!(suite, s, "Affine3A", Affine3A {
        product = (affine(s) * affine(s)).to_cols_array();
        inverse = Affine3A::from_mat4(s.regular()).inverse().to_cols_array();
        transform_point3a(&affine(s), vector(s));
    });
    cases!(suite, s, "Mat4", Mat4 { project_point3a(&s.any(), vector(s)); });
}
