//! The matrix stack of OpenGL ES 1.

use core::fmt;

use crate::{ClipSpace, Float, Matrix4, Vector3};

/// A stack of up to `N` matrices that behaves as those of OpenGL ES 1 do, with no allocation.
///
/// It starts with one matrix, the identity, which counts towards `N`. Every transform multiplies the
/// top on the right, so the last one given is the first that a vertex meets. A call that fails changes
/// nothing.
///
/// ```
/// use isoquat_math::{MatrixStack, StackError, Vec3};
///
/// let mut model_view = MatrixStack::<16>::new();
/// model_view.translate(Vec3::new(0.0, 0.0, -5.0));
/// model_view.push()?;
/// model_view.scale(Vec3::splat(2.0));
/// assert_eq!(model_view.top().transform_point3(Vec3::X), Vec3::new(2.0, 0.0, -5.0));
/// model_view.pop()?;
/// assert_eq!(model_view.pop(), Err(StackError::Underflow));
/// # Ok::<(), StackError>(())
/// ```
#[derive(Clone, Debug)]
pub struct MatrixStack<const N: usize, T = f32> {
    matrices: [Matrix4<T>; N],
    top: usize,
}

/// Why a [`MatrixStack`] refused a call.
///
/// ```
/// use isoquat_math::{MatrixStack, StackError};
///
/// assert_eq!(MatrixStack::<1>::new().push(), Err(StackError::Overflow));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum StackError {
    /// A push onto a full stack: `GL_STACK_OVERFLOW`.
    Overflow,
    /// A pop of the last matrix: `GL_STACK_UNDERFLOW`.
    Underflow,
    /// A projection of an empty or impossible volume: `GL_INVALID_VALUE`.
    InvalidProjection,
}

impl fmt::Display for StackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => "cannot push: the matrix stack is full",
            Self::Underflow => "cannot pop: the matrix stack holds only one matrix",
            Self::InvalidProjection => {
                "the projection's volume is empty, not finite, or behind the eye"
            }
        })
    }
}

impl core::error::Error for StackError {}

impl<const N: usize, T: Float> MatrixStack<N, T> {
    /// A stack that holds the identity. It does not compile if `N` is 0.
    pub const fn new() -> Self {
        const { assert!(N > 0, "a matrix stack needs room for one matrix") };
        Self {
            matrices: [Matrix4::IDENTITY; N],
            top: 0,
        }
    }

    /// The current matrix.
    #[inline]
    pub fn top(&self) -> &Matrix4<T> {
        // `top` is always in range. The `min` shows the compiler so, and leaves no panic path.
        &self.matrices[self.top.min(N - 1)]
    }

    /// How many matrices the stack holds, from 1 to `N`.
    #[inline]
    pub const fn depth(&self) -> usize {
        self.top + 1
    }

    /// Saves a copy of the current matrix.
    ///
    /// # Errors
    ///
    /// [`StackError::Overflow`] if the stack holds `N` matrices.
    #[inline]
    #[doc(alias = "glPushMatrix")]
    pub fn push(&mut self) -> Result<(), StackError> {
        let current = *self.top();
        *self
            .matrices
            .get_mut(self.top + 1)
            .ok_or(StackError::Overflow)? = current;
        self.top += 1;
        Ok(())
    }

    /// Returns to the matrix that the last push saved.
    ///
    /// # Errors
    ///
    /// [`StackError::Underflow`] if no push is left to undo.
    #[inline]
    #[doc(alias = "glPopMatrix")]
    pub fn pop(&mut self) -> Result<(), StackError> {
        self.top = self.top.checked_sub(1).ok_or(StackError::Underflow)?;
        Ok(())
    }

    /// Replaces the current matrix.
    #[inline]
    #[doc(alias = "glLoadMatrixf")]
    pub fn load(&mut self, matrix: Matrix4<T>) {
        self.matrices[self.top.min(N - 1)] = matrix;
    }

    /// Replaces the current matrix with the identity.
    #[inline]
    #[doc(alias = "glLoadIdentity")]
    pub fn load_identity(&mut self) {
        self.load(Matrix4::IDENTITY);
    }

    /// Multiplies the current matrix by `matrix` on the right.
    #[inline]
    #[doc(alias = "glMultMatrixf")]
    pub fn multiply(&mut self, matrix: Matrix4<T>) {
        self.load(self.top() * matrix);
    }

    /// Multiplies by a translation.
    #[inline]
    #[doc(alias = "glTranslatef")]
    pub fn translate(&mut self, offset: Vector3<T>) {
        self.multiply(Matrix4::from_translation(offset));
    }

    /// Multiplies by a turn of `radians` about an axis of any length. A zero axis changes nothing.
    #[inline]
    pub fn rotate(&mut self, radians: T, axis: Vector3<T>) {
        self.multiply(Matrix4::from_axis_angle(axis, radians));
    }

    /// [`rotate`](Self::rotate) in degrees, as `glRotatef` takes them.
    #[inline]
    #[doc(alias = "glRotatef")]
    pub fn rotate_degrees(&mut self, degrees: T, axis: Vector3<T>) {
        // Whole turns come off exactly here, and would not in radians.
        let full_turn = T::from_f32(360.0);
        let rest = degrees - (degrees / full_turn + T::HALF).floor() * full_turn;
        self.rotate(
            rest * T::from_f64(const { core::f64::consts::PI / 180.0 }),
            axis,
        );
    }

    /// Multiplies by a scale along the axes.
    #[inline]
    #[doc(alias = "glScalef")]
    pub fn scale(&mut self, scale: Vector3<T>) {
        self.multiply(Matrix4::from_scale(scale));
    }

    /// Multiplies by [`Matrix4::frustum`].
    ///
    /// # Errors
    ///
    /// [`StackError::InvalidProjection`] where [`Matrix4::try_frustum`] gives `None`.
    #[inline]
    #[doc(alias = "glFrustumf")]
    #[allow(clippy::too_many_arguments, reason = "these are OpenGL's")]
    pub fn frustum(
        &mut self,
        left: T,
        right: T,
        bottom: T,
        top: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Result<(), StackError> {
        let projection = Matrix4::try_frustum(left, right, bottom, top, near, far, clip);
        self.multiply(projection.ok_or(StackError::InvalidProjection)?);
        Ok(())
    }

    /// Multiplies by [`Matrix4::orthographic`].
    ///
    /// # Errors
    ///
    /// [`StackError::InvalidProjection`] where [`Matrix4::try_orthographic`] gives `None`.
    #[inline]
    #[doc(alias = "glOrthof")]
    #[allow(clippy::too_many_arguments, reason = "these are OpenGL's")]
    pub fn orthographic(
        &mut self,
        left: T,
        right: T,
        bottom: T,
        top: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Result<(), StackError> {
        let projection = Matrix4::try_orthographic(left, right, bottom, top, near, far, clip);
        self.multiply(projection.ok_or(StackError::InvalidProjection)?);
        Ok(())
    }
}

impl<const N: usize, T: Float> Default for MatrixStack<N, T> {
    fn default() -> Self {
        Self::new()
    }
}
