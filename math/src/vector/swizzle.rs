//! Every swizzle, as traits, so that they stay out of the vectors' own lists of methods.

use super::{Vector2, Vector3, Vector4};

/// The indices of the elements that the last `N` letters of `name` stand for.
const fn indices<const N: usize>(name: &str) -> [usize; N] {
    let (mut indices, mut place) = ([0; N], 0);
    while place < N {
        indices[place] = match name.as_bytes()[name.len() - N + place] {
            b'w' => 3,
            letter => (letter - b'x') as usize,
        };
        place += 1;
    }
    indices
}

#[inline(always)]
fn gather<T: Copy, const N: usize, const M: usize>(from: [T; N], indices: [usize; M]) -> [T; M] {
    let mut gathered = [from[0]; M];
    for place in 0..M {
        // The remainder changes no index. It leaves no bounds check to panic.
        gathered[place] = from[indices[place] % N];
    }
    gathered
}

#[inline(always)]
fn scatter<T: Copy, const N: usize, const M: usize>(
    mut into: [T; N],
    indices: [usize; M],
    values: [T; M],
) -> [T; N] {
    for place in 0..M {
        into[indices[place] % N] = values[place];
    }
    into
}

macro_rules! swizzle_trait {
    (
        $(#[$doc:meta])* $trait:ident for $name:ident, $size:literal
        $(read $output:ident [$($read:ident)+])+
        $(write $input:ident [$($write:ident)+])*
    ) => {
        $(#[$doc])*
        pub trait $trait<T: Copy>: From<[T; $size]> + Into<[T; $size]> {
            $($(
                #[doc = concat!("The elements `", stringify!($read), "`.")]
                #[inline(always)]
                fn $read(self) -> $output<T> {
                    $output::from_array(gather(self.into(), const { indices(stringify!($read)) }))
                }
            )+)+
            $($(
                /// This vector with `values` in the elements named.
                #[inline(always)]
                #[must_use]
                fn $write(self, values: $input<T>) -> Self {
                    let indices = const { indices(stringify!($write)) };
                    Self::from(scatter(self.into(), indices, values.to_array()))
                }
            )+)*
        }

        impl<T: Copy> $trait<T> for $name<T> {}
    };
}

swizzle_trait! {
    /// Every swizzle of a [`Vector2`]. The common ones are also its own methods, and need no import.
    ///
    /// ```
    /// use isoquat_math::{Vec2Swizzles, vec2, vec3};
    ///
    /// assert_eq!(vec2(1.0, 2.0).xyx(), vec3(1.0, 2.0, 1.0));
    /// ```
    Vec2Swizzles for Vector2, 2
    read Vector2 [
        xx xy yx yy
    ]
    read Vector3 [
        xxx xxy xyx xyy yxx yxy yyx yyy
    ]
    read Vector4 [
        xxxx xxxy xxyx xxyy xyxx xyxy xyyx xyyy yxxx yxxy yxyx yxyy yyxx yyxy yyyx yyyy
    ]
}

swizzle_trait! {
    /// Every swizzle of a [`Vector3`]. The common ones are also its own methods, and need no import.
    ///
    /// ```
    /// use isoquat_math::{Vec3Swizzles, vec2, vec3};
    ///
    /// assert_eq!(vec3(1.0, 2.0, 3.0).with_xz(vec2(7.0, 8.0)), vec3(7.0, 2.0, 8.0));
    /// ```
    Vec3Swizzles for Vector3, 3
    read Vector2 [
        xx xy xz yx yy yz zx zy zz
    ]
    read Vector3 [
        xxx xxy xxz xyx xyy xyz xzx xzy xzz yxx yxy yxz yyx yyy yyz yzx yzy yzz zxx zxy zxz zyx zyy
        zyz zzx zzy zzz
    ]
    read Vector4 [
        xxxx xxxy xxxz xxyx xxyy xxyz xxzx xxzy xxzz xyxx xyxy xyxz xyyx xyyy xyyz xyzx xyzy xyzz
        xzxx xzxy xzxz xzyx xzyy xzyz xzzx xzzy xzzz yxxx yxxy yxxz yxyx yxyy yxyz yxzx yxzy yxzz
        yyxx yyxy yyxz yyyx yyyy yyyz yyzx yyzy yyzz yzxx yzxy yzxz yzyx yzyy yzyz yzzx yzzy yzzz
        zxxx zxxy zxxz zxyx zxyy zxyz zxzx zxzy zxzz zyxx zyxy zyxz zyyx zyyy zyyz zyzx zyzy zyzz
        zzxx zzxy zzxz zzyx zzyy zzyz zzzx zzzy zzzz
    ]
    write Vector2 [
        with_xy with_xz with_yx with_yz with_zx with_zy
    ]
}

swizzle_trait! {
    /// Every swizzle of a [`Vector4`]. The common ones are also its own methods, and need no import.
    ///
    /// ```
    /// use isoquat_math::{Vec4Swizzles, vec3, vec4};
    ///
    /// assert_eq!(vec4(1.0, 2.0, 3.0, 4.0).www(), vec3(4.0, 4.0, 4.0));
    /// ```
    Vec4Swizzles for Vector4, 4
    read Vector2 [
        xx xy xz xw yx yy yz yw zx zy zz zw wx wy wz ww
    ]
    read Vector3 [
        xxx xxy xxz xxw xyx xyy xyz xyw xzx xzy xzz xzw xwx xwy xwz xww yxx yxy yxz yxw yyx yyy yyz
        yyw yzx yzy yzz yzw ywx ywy ywz yww zxx zxy zxz zxw zyx zyy zyz zyw zzx zzy zzz zzw zwx zwy
        zwz zww wxx wxy wxz wxw wyx wyy wyz wyw wzx wzy wzz wzw wwx wwy wwz www
    ]
    read Vector4 [
        xxxx xxxy xxxz xxxw xxyx xxyy xxyz xxyw xxzx xxzy xxzz xxzw xxwx xxwy xxwz xxww xyxx xyxy
        xyxz xyxw xyyx xyyy xyyz xyyw xyzx xyzy xyzz xyzw xywx xywy xywz xyww xzxx xzxy xzxz xzxw
        xzyx xzyy xzyz xzyw xzzx xzzy xzzz xzzw xzwx xzwy xzwz xzww xwxx xwxy xwxz xwxw xwyx xwyy
        xwyz xwyw xwzx xwzy xwzz xwzw xwwx xwwy xwwz xwww yxxx yxxy yxxz yxxw yxyx yxyy yxyz yxyw
        yxzx yxzy yxzz yxzw yxwx yxwy yxwz yxww yyxx yyxy yyxz yyxw yyyx yyyy yyyz yyyw yyzx yyzy
        yyzz yyzw yywx yywy yywz yyww yzxx yzxy yzxz yzxw yzyx yzyy yzyz yzyw yzzx yzzy yzzz yzzw
        yzwx yzwy yzwz yzww ywxx ywxy ywxz ywxw ywyx ywyy ywyz ywyw ywzx ywzy ywzz ywzw ywwx ywwy
        ywwz ywww zxxx zxxy zxxz zxxw zxyx zxyy zxyz zxyw zxzx zxzy zxzz zxzw zxwx zxwy zxwz zxww
        zyxx zyxy zyxz zyxw zyyx zyyy zyyz zyyw zyzx zyzy zyzz zyzw zywx zywy zywz zyww zzxx zzxy
        zzxz zzxw zzyx zzyy zzyz zzyw zzzx zzzy zzzz zzzw zzwx zzwy zzwz zzww zwxx zwxy zwxz zwxw
        zwyx zwyy zwyz zwyw zwzx zwzy zwzz zwzw zwwx zwwy zwwz zwww wxxx wxxy wxxz wxxw wxyx wxyy
        wxyz wxyw wxzx wxzy wxzz wxzw wxwx wxwy wxwz wxww wyxx wyxy wyxz wyxw wyyx wyyy wyyz wyyw
        wyzx wyzy wyzz wyzw wywx wywy wywz wyww wzxx wzxy wzxz wzxw wzyx wzyy wzyz wzyw wzzx wzzy
        wzzz wzzw wzwx wzwy wzwz wzww wwxx wwxy wwxz wwxw wwyx wwyy wwyz wwyw wwzx wwzy wwzz wwzw
        wwwx wwwy wwwz wwww
    ]
    write Vector2 [
        with_xy with_xz with_xw with_yx with_yz with_yw with_zx with_zy with_zw with_wx with_wy
        with_wz
    ]
    write Vector3 [
        with_xyz with_xyw with_xzy with_xzw with_xwy with_xwz with_yxz with_yxw with_yzx with_yzw
        with_ywx with_ywz with_zxy with_zxw with_zyx with_zyw with_zwx with_zwy with_wxy with_wxz
        with_wyx with_wyz with_wzx with_wzy
    ]
}
