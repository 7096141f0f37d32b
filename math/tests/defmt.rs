//! Firmware can log every type. This is apart from the other tests, as a host has no defmt logger.

use isoquat_math::*;

macro_rules! loggable {
    ($($name:ty),+) => {
        const _: () = {
            const fn is_loggable<T: defmt::Format>() {}
            $(is_loggable::<$name>();)+
        };
    };
}

loggable!(
    Vec2, Vec3, DVec4, BVec3, Quat, Mat2, Mat3, DMat4, Affine3, EulerRot
);
loggable!(
    Clip, Viewport, FreeCamera, Frustum, Plane, Ray, Sphere, Aabb, StackError
);
loggable!(
    sound::Listener,
    sound::Source,
    sound::Doppler,
    sound::DistanceModel,
    sound::Heard
);
