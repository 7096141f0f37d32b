//! The matrix stack means what OpenGL ES 1 means.

use isoquat_math::{Clip, Mat4, MatrixStack, StackError, Vec3, vec3};

use crate::assert_near;

#[test]
fn the_last_transform_is_the_first_that_a_vertex_meets() {
    let mut stack = MatrixStack::<2>::new();
    stack.translate(Vec3::X * 10.0);
    stack.rotate_degrees(90.0 + 360.0 * 1000.0, Vec3::Z * 7.0);
    stack.scale(vec3(2.0, 3.0, 4.0));
    stack.rotate(1.0, Vec3::ZERO);
    assert_near!(
        stack.top().transform_point3(Vec3::ONE),
        vec3(7.0, 2.0, 4.0),
        1e-6
    );
    assert_eq!(stack.top().to_cols_array()[12..15], [10.0, 0.0, 0.0]);
}

#[test]
fn overflow_and_underflow_change_nothing() {
    let (first, second) = (
        Mat4::from_translation(Vec3::X),
        Mat4::from_translation(Vec3::Y),
    );
    let mut stack = MatrixStack::<2>::new();
    stack.load(first);
    assert_eq!((stack.push(), *stack.top()), (Ok(()), first));
    stack.load(second);
    assert_eq!(
        (stack.push(), stack.depth(), *stack.top()),
        (Err(StackError::Overflow), 2, second)
    );
    assert_eq!((stack.pop(), *stack.top()), (Ok(()), first));
    assert_eq!(
        (stack.pop(), stack.depth(), *stack.top()),
        (Err(StackError::Underflow), 1, first)
    );
}

#[test]
fn projections_are_those_of_the_specification() {
    let mut stack = MatrixStack::<1>::new();
    stack
        .frustum(-1.0, 3.0, -2.0, 6.0, 1.0, 5.0, Clip::OPENGL)
        .unwrap();
    let frustum = [
        0.5, 0.0, 0.5, 0.0, 0.0, 0.25, 0.5, 0.0, 0.0, 0.0, -1.5, -2.5, 0.0, 0.0, -1.0, 0.0,
    ];
    assert_eq!(stack.top().to_rows_array(), frustum);
    assert_eq!(
        stack.frustum(-1.0, 1.0, -1.0, 1.0, 0.0, 5.0, Clip::OPENGL),
        Err(StackError::InvalidProjection)
    );
    assert_eq!(stack.top().to_rows_array(), frustum);

    stack.load_identity();
    stack
        .orthographic(-1.0, 3.0, -2.0, 6.0, 1.0, 5.0, Clip::OPENGL)
        .unwrap();
    let orthographic = [
        0.5, 0.0, 0.0, -0.5, 0.0, 0.25, 0.0, -0.5, 0.0, 0.0, -0.5, -1.5, 0.0, 0.0, 0.0, 1.0,
    ];
    assert_eq!(stack.top().to_rows_array(), orthographic);
}
