//! Geometry and sound.

use isoquat_math::sound::{Attenuation, Cone, DistanceModel, Doppler, Listener, Source as Emitter};
use isoquat_math::{Aabb, Frustum, Plane, Ray, Sphere, Vector3};

use super::values::Number;
use crate::source::Source;
use crate::suite::Suite;

pub fn geometry<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "Aabb", Aabb<T> {
        from_center_half_size(s.any(), s.any());
        from_points([s.any::<Vector3<T>>(), s.any(), s.any()]);
        center(s.any());
        size(s.any());
        union(s.aabb(), s.aabb());
        intersection(s.aabb(), s.aabb());
        closest_point(s.aabb(), s.any());
        contains_point(s.aabb(), s.any());
        intersects_aabb(s.aabb(), s.aabb());
        intersects_sphere(s.aabb(), s.sphere());
        transformed(s.aabb(), &s.transform());
    });
    cases!(suite, s, "Sphere", Sphere<T> {
        contains_point(s.sphere(), s.any());
        intersects_sphere(s.sphere(), s.sphere());
    });
    cases!(suite, s, "Plane", Plane<T> {
        from_point_normal(s.any(), s.nonzero());
        try_from_points(s.any(), s.any(), s.any());
        signed_distance(s.any(), s.any());
        closest_point(Plane::new(s.unit(), s.any()), s.any());
    });
    cases!(suite, s, "Ray", Ray<T> {
        at(s.any(), s.any());
        intersect_plane(s.any(), s.any());
        intersect_sphere(s.any(), s.sphere());
        intersect_aabb(s.any(), s.aabb());
        intersect_triangle(s.any(), s.any(), s.any(), s.any());
        triangle_edges = {
            let [origin, a, b, c]: [Vector3<T>; 4] = [s.any(), s.any(), s.any(), s.any()];
            Ray::new(origin, b + (c - b) * s.fraction::<T>() - origin).intersect_triangle(a, b, c)
        };
    });
    cases!(suite, s, "Frustum", Frustum<T> {
        from_matrix = {
            let clip = s.clip();
            Frustum::from_matrix(&(s.projection::<T>(clip) * s.transform::<T>()), clip)
        };
        contains_point(&s.frustum(), s.any());
        intersects_sphere(&s.frustum(), s.sphere());
        intersects_aabb(&s.frustum(), s.aabb());
    });
}

fn model(s: &mut Source) -> DistanceModel {
    use DistanceModel::*;
    s.one_of([
        None,
        Inverse,
        InverseClamped,
        Linear,
        LinearClamped,
        Exponent,
        ExponentClamped,
    ])
}

fn attenuation<T: Number>(s: &mut Source) -> Attenuation<T> {
    let [reference_distance, max_distance, rolloff] = s.any::<Vector3<T>>().abs().to_array();
    Attenuation {
        reference_distance,
        max_distance,
        rolloff,
    }
}

fn cone<T: Number>(s: &mut Source) -> Cone<T> {
    Cone {
        inner_angle: s.fraction(),
        outer_angle: s.positive(),
        outer_gain: s.fraction(),
    }
}

fn doppler<T: Number>(s: &mut Source) -> Doppler<T> {
    Doppler {
        speed_of_sound: s.positive(),
        factor: s.fraction(),
    }
}

fn listener<T: Number>(s: &mut Source) -> Listener<T> {
    Listener {
        position: s.any(),
        velocity: s.any(),
        forward: s.any(),
        up: s.any(),
    }
}

fn emitter<T: Number>(s: &mut Source) -> Emitter<T> {
    Emitter {
        position: s.any(),
        velocity: s.any(),
        direction: s.any(),
        attenuation: attenuation(s),
        cone: cone(s),
    }
}

pub fn sound<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "Attenuation", Attenuation<T> { gain(attenuation(s), model(s), s.any::<T>().abs()); });
    cases!(suite, s, "Cone", Cone<T> { gain(cone(s), s.any(), s.any()); });
    cases!(suite, s, "Doppler", Doppler<T> { pitch(doppler(s), s.any(), s.any(), s.any()); });
    cases!(suite, s, "Listener", Listener<T> {
        direction_to(&listener(s), s.any());
        hear(&listener(s), &emitter(s), model(s), doppler(s));
    });
}
