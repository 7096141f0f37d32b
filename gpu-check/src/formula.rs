//! A user's own formula as a check.

/// Makes a [`Check`](crate::Check) with derived bounds from a function that is generic over
/// [`Real`](isoquat_math::Real).
///
/// Give the function's name and parameter names, then a closure that draws one set of arguments from
/// [`Inputs`](crate::Inputs): a tuple, or the value itself for a single parameter.
///
/// ```
/// use isoquat_gpu_check::formula;
/// use isoquat_math::{Real, Vector3};
///
/// fn bounce<T: Real>(velocity: Vector3<T>, normal: Vector3<T>, grip: T) -> Vector3<T> {
///     velocity.reflect(normal) * grip
/// }
///
/// let check = formula!(bounce(velocity, normal, grip), |i| (i.vec3(), i.direction(), i.fraction()));
/// assert!(check.wgsl().contains("fn bounce(velocity: vec3f, normal: vec3f, grip: f32) -> vec3f"));
/// ```
///
/// After `=` can come a method or closure to record under that name, in which `T` is the number type. After
/// `->` can come names for the parts of a tuple result, which then becomes a WGSL struct.
///
/// ```
/// # use isoquat_gpu_check::formula;
/// # use isoquat_math::Quaternion;
/// let check = formula!(split(q) -> (axis, angle) = Quaternion::<T>::to_axis_angle, |i| i.rotation());
/// assert!(check.wgsl().contains("struct SplitResult"));
/// ```
#[macro_export]
macro_rules! formula {
    ($name:ident($($parameter:ident),+) $(-> ($($member:ident),+))?, $inputs:expr $(,)?) => {
        $crate::formula!($name($($parameter),+) $(-> ($($member),+))? = $name::<T>, $inputs)
    };
    ($name:ident($($parameter:ident),+) $(-> ($($member:ident),+))? = $function:expr, $inputs:expr $(,)?) => {
        $crate::recorded!($name($($parameter),+) $(-> ($($member),+))? = $function, $inputs).calling($crate::catalogue)
    };
}
