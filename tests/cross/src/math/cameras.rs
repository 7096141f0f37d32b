//! Projections, views, viewports and the matrix stack.

use isoquat_math::{Affine, Clip, FreeCamera, Matrix4, MatrixStack, Viewport};

use super::values::Number;
use crate::source::Source;
use crate::suite::Suite;

/// A viewport, a view, a projection and its convention.
#[inline(never)]
fn camera<T: Number>(s: &mut Source) -> (Viewport<T>, Matrix4<T>, Matrix4<T>, Clip) {
    let clip = s.clip();
    (
        Viewport::new(s.tame(), s.regular()),
        s.transform(),
        s.projection(clip),
        clip,
    )
}

fn field_of_view<T: Number>(s: &mut Source) -> T {
    s.fraction::<T>() * T::from_f32(3.0) + T::from_f32(0.01)
}

pub fn projections<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "Matrix4", Matrix4<T> {
        frustum = {
            let [left, right, bottom, top, near, far] = s.volume::<T>();
            Matrix4::frustum(left, right, bottom, top, near, far, s.clip())
        };
        orthographic = {
            let [left, right, bottom, top, near, far] = s.volume::<T>();
            Matrix4::orthographic(left, right, bottom, top, near, far, s.clip())
        };
        perspective(field_of_view(s), s.positive(), s.positive(), T::from_f32(20.0) + s.any::<T>().abs(), s.clip());
        perspective_infinite(field_of_view(s), s.positive(), s.positive(), s.clip());
        try_frustum(s.any(), s.any(), s.any(), s.any(), s.any(), s.any(), s.clip());
        try_orthographic(s.any(), s.any(), s.any(), s.any(), s.any(), s.any(), s.clip());
        try_perspective(s.any(), s.any::<T>().abs(), s.any::<T>().abs(), s.any(), s.clip());
    });
    cases!(suite, s, "Viewport", Viewport<T> {
        project = {
            let (viewport, view, projection, clip) = camera::<T>(s);
            viewport.project(s.any(), &view, &projection, clip)
        };
        try_project = {
            let (viewport, view, projection, clip) = camera::<T>(s);
            viewport.try_project(s.any(), &view, &projection, clip)
        };
        unproject = {
            let (viewport, view, projection, clip) = camera::<T>(s);
            viewport.unproject(s.any(), &view, &projection, clip)
        };
        view_position = {
            let (viewport, _, projection, clip) = camera::<T>(s);
            viewport.view_position(s.any(), &projection, clip)
        };
        ray = {
            let (viewport, view, projection, clip) = camera::<T>(s);
            viewport.ray(s.any(), &view, &projection, clip)
        };
    });
}

fn moved<T: Number>(s: &mut Source, change: fn(&mut FreeCamera<T>, &mut Source)) -> FreeCamera<T> {
    let mut camera = FreeCamera::new(s.any(), s.unit());
    change(&mut camera, s);
    camera
}

pub fn views<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "Matrix4", Matrix4<T> {
        look_to_rh(s.any(), s.any(), s.any());
        look_to_lh(s.any(), s.any(), s.any());
        look_at_rh(s.any(), s.any(), s.any());
        look_at_lh(s.any(), s.any(), s.any());
        isometric_view(s.any(), s.any(), s.clip());
        dimetric_view(s.any(), s.any(), s.clip());
    });
    cases!(suite, s, "Affine", Affine<T> { look_at_rh(s.any(), s.any(), s.any()); });
    cases!(suite, s, "FreeCamera", FreeCamera<T> {
        looking_at(s.any(), s.any(), s.any());
        turn = moved::<T>(s, |camera, s| camera.turn(s.unit()));
        yaw = moved::<T>(s, |camera, s| camera.yaw(s.tame()));
        pitch = moved::<T>(s, |camera, s| camera.pitch(s.tame()));
        roll = moved::<T>(s, |camera, s| camera.roll(s.tame()));
        move_local = moved::<T>(s, |camera, s| camera.move_local(s.any()));
        forward(&FreeCamera::new(s.any(), s.unit()));
        right(&FreeCamera::new(s.any(), s.unit()));
        up(&FreeCamera::new(s.any(), s.unit()));
        view(&FreeCamera::new(s.any(), s.unit()));
    });
}

fn stacked<T: Number, R>(
    s: &mut Source,
    change: fn(&mut MatrixStack<2, T>, &mut Source) -> R,
) -> (R, Matrix4<T>) {
    let mut stack = MatrixStack::new();
    stack.load(s.any());
    (change(core::hint::black_box(&mut stack), s), *stack.top())
}

pub fn stack<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "MatrixStack", MatrixStack {
        push = stacked::<T, _>(s, |stack, _| [stack.push(), stack.push()]);
        pop = stacked::<T, _>(s, |stack, _| [stack.push(), stack.pop(), stack.pop()]);
        multiply = stacked::<T, _>(s, |stack, s| stack.multiply(s.any()));
        translate = stacked::<T, _>(s, |stack, s| stack.translate(s.any()));
        scale = stacked::<T, _>(s, |stack, s| stack.scale(s.any()));
        rotate = stacked::<T, _>(s, |stack, s| stack.rotate(s.any(), s.any()));
        rotate_degrees = stacked::<T, _>(s, |stack, s| stack.rotate_degrees(s.any(), s.any()));
        frustum = stacked::<T, _>(s, |stack, s| stack.frustum(s.any(), s.any(), s.any(), s.any(), s.any(), s.any(), s.clip()));
        orthographic = stacked::<T, _>(s, |stack, s| stack.orthographic(s.any(), s.any(), s.any(), s.any(), s.any(), s.any(), s.clip()));
    });
}
