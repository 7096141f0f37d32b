//! Planes, rays, spheres, boxes and view frustums.

mod aabb;
pub(crate) mod frustum;
mod plane;
mod ray;
mod sphere;
mod triangle;

pub use aabb::Aabb;
pub use frustum::Frustum;
pub use plane::Plane;
pub use ray::Ray;
pub use sphere::Sphere;
