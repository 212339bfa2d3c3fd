//! What Linux adds to Unix.

pub mod raw {
    pub type blkcnt_t = u64;
    pub type blksize_t = u64;
    pub type dev_t = u64;
    pub type ino_t = u64;
    pub type mode_t = u32;
    pub type nlink_t = u64;
    pub type off_t = u64;
    pub type pthread_t = u64;
    pub type time_t = i64;

    #[derive(Clone)]
    #[repr(C)]
    pub struct stat {
        pub st_dev: u64,
        pub st_ino: u64,
        pub st_nlink: u64,
        pub st_mode: u32,
        pub st_uid: u32,
        pub st_gid: u32,
        pub __pad0: i32,
        pub st_rdev: u64,
        pub st_size: i64,
        pub st_blksize: i64,
        pub st_blocks: i64,
        pub st_atime: i64,
        pub st_atime_nsec: i64,
        pub st_mtime: i64,
        pub st_mtime_nsec: i64,
        pub st_ctime: i64,
        pub st_ctime_nsec: i64,
        pub __unused: [i64; 3],
    }
}

pub mod fs {
    use super::raw::stat;

    macro_rules! status_fields {
        ($($field:ident: $value:ty),*) => {
            pub trait MetadataExt {
                fn as_raw_stat(&self) -> &stat;
                $(fn $field(&self) -> $value;)*
            }

            impl MetadataExt for crate::fs::Metadata {
                fn as_raw_stat(&self) -> &stat {
                    &self.status
                }

                $(fn $field(&self) -> $value {
                    self.status.$field as $value
                })*
            }
        };
    }

    status_fields! {
        st_dev: u64, st_ino: u64, st_mode: u32, st_nlink: u64, st_uid: u32, st_gid: u32,
        st_rdev: u64, st_size: u64, st_atime: i64, st_atime_nsec: i64, st_mtime: i64,
        st_mtime_nsec: i64, st_ctime: i64, st_ctime_nsec: i64, st_blksize: u64, st_blocks: u64
    }
}

#[on_demand]
pub mod net;
