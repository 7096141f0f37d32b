//! Projections, views, and the way back from the screen.

use isoquat_math::{Clip, FreeCamera, Frustum, Matrix3, Matrix4, Vector2, Vector3, Viewport};

use super::{ABSOLUTE, RADIANS, RELATIVE, claim, distance, relative, share};
use crate::accuracy::exact::{Exact, Matrix, Vector};
use crate::accuracy::wide::{Wide, wide};
use crate::accuracy::{Claim, Inputs, Number, largest};

const OF_DEPTH: &str = "relative, per unit of distance / near unless depth runs from 1 to 0";

/// How far a view is from orthonormal, or from looking along -z, with `up` at any angle to the sight.
pub fn look_to<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Vector3<T>, Vector3<T>) -> Matrix4<T>,
) -> f64 {
    let (direction, up) = inputs.unit_vectors();
    view_error(operation(direction, up), direction)
}

fn view_error<T: Number>(view: Matrix4<T>, direction: Vector3<T>) -> f64 {
    let [x, y, z] = Matrix3::from_mat4(view).exact().transpose().0;
    let lengths = [x, y].map(|axis| (axis.length() - 1.0).size());
    let angles = [x.dot(y), x.dot(z), y.dot(z)].map(Wide::size);
    let axes = [
        (z + direction.exact().unit()).size(),
        (x.unit().cross(y.unit()) - z.unit()).size(),
    ];
    largest(lengths.into_iter().chain(angles).chain(axes))
}

/// Two different numbers, in either order, often centred or with one at zero.
fn sides<T: Number>(inputs: &mut Inputs<T>) -> (T, T) {
    let size = inputs.magnitude(-8.0, 12.0) * inputs.sign();
    let choices = [-0.5, 0.0, inputs.between(-3.0, 2.0)];
    let start = size * inputs.pick(&choices);
    (inputs.number(start), inputs.number(start + size))
}

/// The left, right, bottom and top of a window at distance 1, through which the line of sight passes.
fn around_the_axis<T: Number>(inputs: &mut Inputs<T>) -> [T; 4] {
    [-1.0, 1.0, -1.0, 1.0].map(|side| inputs.positive(-8.0, 3.0) * T::from_f64(side))
}

/// An angle in `(0, π)`, often near an end.
fn any_field_of_view<T: Number>(inputs: &mut Inputs<T>) -> T {
    let (even, near) = (inputs.between(0.001, 3.0), inputs.magnitude(-20.0, 0.0));
    let angle = inputs.pick(&[even, even, near, std::f64::consts::PI - near]);
    inputs.number(angle)
}

/// Near and far distances. Some code reverses depth by exchanging them.
fn depths<T: Number>(inputs: &mut Inputs<T>) -> (T, T) {
    let near = inputs.positive(-10.0, 4.0);
    let far = near * (T::ONE + inputs.positive(-8.0, 40.0));
    inputs.pick(&[(near, far), (near, far), (near, T::INFINITY), (far, near)])
}

/// The slope and offset of the line that takes `from` to `to`.
fn line(from: (Wide, Wide), to: (f64, f64)) -> (Wide, Wide) {
    let run = from.1 - from.0;
    (
        wide(to.1 - to.0) / run,
        (from.1 * to.0 - from.0 * to.1) / run,
    )
}

/// The perspective matrix of a window at distance 1, from where its sides and planes must land.
fn perspective<T: Number>(
    x: (Wide, Wide),
    y: (Wide, Wide),
    (near, far): (T, T),
    numbers: [f64; 4],
) -> Matrix<4> {
    let [near_depth, far_depth, top, forward] = numbers;
    let reciprocal = |z: T| {
        if z == T::INFINITY {
            Wide::ZERO
        } else {
            Wide::ONE / z.exact()
        }
    };
    // Depth is linear in the reciprocal of the distance.
    let z = line((reciprocal(near), reciprocal(far)), (near_depth, far_depth));
    let (x, y) = (line(x, (-1.0, 1.0)), line(y, (-top, top)));
    Matrix([
        Vector::axis(0) * x.0,
        Vector::axis(1) * y.0,
        Vector([x.1, y.1, z.1, Wide::ONE]) * forward,
        Vector::axis(2) * z.0,
    ])
}

fn element_error<T: Number>(result: Matrix4<T>, truth: Matrix<4>) -> f64 {
    let elements = truth.0.into_iter().flat_map(|column| column.0);
    // The oracle's own rounding can leave a trace where the truth is zero.
    let exact = |x: Wide| if x.size() < 1e-28 { Wide::ZERO } else { x };
    largest(
        result
            .to_cols_array()
            .into_iter()
            .zip(elements)
            .map(|(result, truth)| relative(result, exact(truth))),
    )
}

/// A perspective camera, and a pixel of its window.
struct Shot<T> {
    clip: Clip,
    numbers: [f64; 4],
    near: T,
    far: T,
    projection: Matrix4<T>,
    viewport: Viewport<T>,
    pixel: Vector2<T>,
}

impl<T: Number> Shot<T> {
    fn draw(inputs: &mut Inputs<T>) -> Self {
        let ((clip, numbers), near) = (inputs.clip(), inputs.positive(-8.0, 2.0));
        let far = near * inputs.positive(1.0, 16.0);
        let viewport = Viewport::from_size(Vector2::new(
            inputs.within(600.0, 2000.0),
            inputs.within(600.0, 2000.0),
        ));
        let projection = Matrix4::perspective(
            any_field_of_view(inputs),
            viewport.aspect_ratio(),
            near,
            far,
            clip,
        );
        let pixel = viewport.size * Vector2::new(inputs.fraction(), inputs.fraction());
        Self {
            clip,
            numbers,
            near,
            far,
            projection,
            viewport,
            pixel,
        }
    }

    /// Half the window's longer side over its distance, or 1 if that is more.
    fn spread(&self) -> f64 {
        let zoom = self
            .projection
            .x_axis
            .x
            .abs()
            .min(self.projection.y_axis.y.abs());
        (self.projection.z_axis.w.into().abs() / zoom.into()).max(1.0)
    }

    fn has_even_depth(&self) -> bool {
        self.numbers[1] == 0.0
    }

    /// The point in view space at this pixel and this value of the depth buffer.
    fn position(&self, depth: Wide) -> Vector<3> {
        let [near_depth, far_depth, top, _] = self.numbers;
        let lowest = near_depth.min(far_depth);
        let [x, y] = [0, 1]
            .map(|axis| self.pixel[axis].exact() / self.viewport.size[axis].exact() * 2.0 - 1.0);
        let point = self.projection.exact().solve(Vector([
            x,
            -y * top,
            depth * (1.0 - lowest) + lowest,
            Wide::ONE,
        ]));
        point.xyz() * (Wide::ONE / point.0[3])
    }
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim("`Mat4::frustum`, each element", 1e-6, RELATIVE, |i| {
            let ((left, right), (bottom, top), (near, far), (clip, numbers)) =
                (sides::<T>(i), sides(i), depths(i), i.clip());
            let [l, r, b, t] = [left, right, bottom, top].map(|side| side.exact() / near.exact());
            element_error(
                Matrix4::frustum(left, right, bottom, top, near, far, clip),
                perspective((l, r), (b, t), (near, far), numbers),
            )
        }),
        claim("`Mat4::perspective`, each element", 1e-6, RELATIVE, |i| {
            let (fov, aspect): (T, T) = (any_field_of_view(i), i.positive(-8.0, 8.0));
            let ((near, far), (clip, numbers)) = (depths(i), i.clip());
            let (sin, cos) = (fov.exact() / 2.0).sin_cos();
            let (x, y) = (sin / cos * aspect.exact(), sin / cos);
            element_error(
                Matrix4::perspective(fov, aspect, near, far, clip),
                perspective((-x, x), (-y, y), (near, far), numbers),
            )
        }),
        claim("`Mat4::orthographic`, each element", 1e-6, RELATIVE, |i| {
            let (x, y, z, (clip, [near_depth, far_depth, top, forward])) =
                (sides::<T>(i), sides(i), sides(i), i.clip());
            let result = Matrix4::orthographic(x.0, x.1, y.0, y.1, z.0, z.1, clip);
            let [x, y, z] = [
                (x, (-1.0, 1.0)),
                (y, (-top, top)),
                (z, (near_depth, far_depth)),
            ]
            .map(|((a, b), to)| line((a.exact(), b.exact()), to));
            let offset = Vector([x.1, y.1, z.1, Wide::ONE]);
            element_error(
                result,
                Matrix([
                    Vector::axis(0) * x.0,
                    Vector::axis(1) * y.0,
                    Vector::axis(2) * (z.0 * forward),
                    offset,
                ]),
            )
        }),
        claim(
            "`Mat4::look_to_rh`, any lengths and any `up`",
            1e-6,
            "from orthonormal",
            |i| {
                let (direction, up) = i.directions();
                let (direction, up): (Vector3<T>, Vector3<T>) =
                    (i.any_length(direction), i.any_length(up));
                view_error(Matrix4::look_to_rh(Vector3::ZERO, direction, up), direction)
            },
        ),
        claim(
            "`Viewport::view_position`, `unproject`, per unit of spread",
            1e-6,
            OF_DEPTH,
            |i| {
                let shot = Shot::<T>::draw(i);
                let ahead = (shot.near * i.positive(0.0, 16.0)).min(shot.far)
                    * T::from_f64(shot.numbers[3]);
                let depth = shot
                    .viewport
                    .project(
                        Vector3::Z * ahead,
                        &Matrix4::IDENTITY,
                        &shot.projection,
                        shot.clip,
                    )
                    .z;
                let (window, truth) = (shot.pixel.extend(depth), shot.position(depth.exact()));
                let results = [
                    shot.viewport
                        .view_position(window, &shot.projection, shot.clip),
                    shot.viewport.unproject(
                        window,
                        &Matrix4::IDENTITY,
                        &shot.projection,
                        shot.clip,
                    ),
                ];
                let crowding = if shot.has_even_depth() {
                    1.0
                } else {
                    (ahead / shot.near).exact().size()
                };
                largest(results.map(|result| distance(result, truth)))
                    / truth.size()
                    / crowding
                    / shot.spread()
            },
        ),
        claim(
            "`Viewport::ray`, direction, any projection",
            2e-6,
            "absolute, per unit of spread",
            |i| {
                let (mut shot, rotation) = (Shot::<T>::draw(i), i.raw_rotation().matrix());
                let [left, right, bottom, top] = around_the_axis(i);
                let (near, far) = depths(i);
                let clip = shot.clip;
                let is_parallel = i.one_in(4) && far != T::INFINITY;
                if is_parallel {
                    shot.projection =
                        Matrix4::orthographic(left, right, bottom, top, near, far, clip);
                } else if i.one_in(2) {
                    let [left, right, bottom, top] =
                        [left, right, bottom, top].map(|side| side * near);
                    shot.projection = Matrix4::frustum(left, right, bottom, top, near, far, clip);
                }
                let ahead = Vector::axis(2) * shot.numbers[3];
                let way = if is_parallel {
                    ahead
                } else {
                    shot.position(wide(0.5))
                };
                let view = i.translated(rotation);
                let truth = Matrix3::from_mat4(view).exact().solve(way).unit();
                let ray = shot.viewport.ray(shot.pixel, &view, &shot.projection, clip);
                distance(ray.direction, truth) / shot.spread()
            },
        ),
        claim(
            "`Frustum::from_matrix`, normals of the sides",
            1e-6,
            ABSOLUTE,
            |i| {
                let (mut shot, rotation) = (Shot::<T>::draw(i), i.raw_rotation().matrix());
                if i.one_in(2) {
                    let [left, right, bottom, top] =
                        around_the_axis(i).map(|side| side * shot.near);
                    shot.projection =
                        Matrix4::frustum(left, right, bottom, top, shot.near, shot.far, shot.clip);
                }
                let planes =
                    Frustum::from_matrix(&(shot.projection * i.translated(rotation)), shot.clip)
                        .planes;
                let [x, y, _, w] = shot.projection.exact().transpose().0.map(Vector::xyz);
                let y = y * shot.numbers[2];
                let truths = [w + x, w - x, w + y, w - y]
                    .map(|side| rotation.transpose().apply(side).unit());
                largest((0..4).map(|side| distance(planes[side].normal, truths[side])))
            },
        ),
        claim("`FreeCamera`, each turn", 1e-6, RADIANS, |i| {
            let (orientation, angle) = (i.rotation(), i.any_angle());
            let mut camera = FreeCamera::<T>::new(Vector3::ZERO, orientation);
            let (axis, turn): (_, fn(&mut _, _)) = i.pick(&[
                (0, FreeCamera::pitch as _),
                (1, FreeCamera::yaw as _),
                (2, FreeCamera::roll as _),
            ]);
            turn(&mut camera, angle);
            let truth = orientation
                .exact()
                .times(Vector::axis(axis).turn(angle.exact()));
            truth.rotation_error(camera.orientation)
        }),
        claim("`Frustum::from_matrix`, far plane", 5e-7, OF_DEPTH, |i| {
            let shot = Shot::<T>::draw(i);
            let far = Frustum::from_matrix(&shot.projection, shot.clip).planes[5];
            let crowding = if shot.has_even_depth() {
                1.0
            } else {
                (shot.far / shot.near).exact().size()
            };
            share(relative(far.d, shot.far.exact()), crowding)
        }),
    ]
}
