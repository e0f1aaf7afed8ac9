//! Sync objects. Making a fence completes the drawing before it, so each is signalled from the start.

use super::prelude::*;

pub struct Fence;

/// A handle is a name plus this, so that it looks like a pointer and no small integer is one.
const HANDLE_BASE: usize = 0x5000_0000;

impl Context {
    /// The name of the sync object that `handle` stands for.
    pub(super) fn sync_name(&self, handle: usize) -> Result<u32> {
        let name = handle.checked_sub(HANDLE_BASE).and_then(|name| u32::try_from(name).ok());
        name.filter(|&name| self.shared.syncs.is_taken(name)).ok_or(invalid_value("there is no such sync object"))
    }

    #[doc(alias = "glFenceSync")]
    pub fn fence_sync(&mut self, condition: GLenum, flags: u32) -> Result<usize> {
        require(condition == GL_SYNC_GPU_COMMANDS_COMPLETE, invalid_enum("unknown condition"))?;
        require(flags == 0, invalid_value("the flags must be zero"))?;
        self.finish()?;
        Ok(HANDLE_BASE + self.shared.syncs.create_one(Fence)? as usize)
    }

    #[doc(alias = "glIsSync")]
    pub fn is_sync(&mut self, sync: usize) -> Result<bool> {
        Ok(self.sync_name(sync).is_ok())
    }

    #[doc(alias = "glDeleteSync")]
    pub fn delete_sync(&mut self, sync: usize) -> Result {
        if sync != 0 {
            self.shared.syncs.remove(self.sync_name(sync)?);
        }
        Ok(())
    }

    #[doc(alias = "glClientWaitSync")]
    pub fn client_wait_sync(&mut self, sync: usize, flags: u32, _timeout: u64) -> Result<GLenum> {
        self.sync_name(sync)?;
        require(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, invalid_value("unknown flags")).map(|()| GL_ALREADY_SIGNALED)
    }

    #[doc(alias = "glWaitSync")]
    pub fn wait_sync(&mut self, sync: usize, flags: u32, timeout: u64) -> Result {
        self.sync_name(sync)?;
        require(flags == 0, invalid_value("the flags must be zero"))?;
        require(timeout == u64::MAX, invalid_value("the timeout must be GL_TIMEOUT_IGNORED"))
    }

    #[doc(alias = "glGetSynciv")]
    pub fn get_sync(&mut self, sync: usize, name: GLenum, room: usize, length: Out<i32>, values: Out<i32>) -> Result {
        self.sync_name(sync)?;
        let value = match name {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_STATUS => GL_SIGNALED,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => 0,
            _ => return Err(invalid_enum("unknown sync parameter")),
        };
        values.fill((room > 0).then_some(value as i32));
        length.set(0, (room > 0).into());
        Ok(())
    }
}

state_table! {
    fn sync_state(gl) {
        GL_MAX_SERVER_WAIT_TIMEOUT => i64::MAX,
    }
}
