// SPDX-License-Identifier: GPL-2.0
/* Guest only, and part of the model of a Pi 5's DPI: kills the display's user at a chosen step of its flips. */

/* Each flip has three steps: before it is asked for, after that, and when its end has been read. */
static int kill_in;
module_param(kill_in, int, 0644);
static bool flipping;

static bool kills(void)
{
	return kill_in > 0 && --kill_in == 0 && !kill_pid(task_tgid(current), SIGKILL, 1);
}

static long stepped_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	long result;

	flipping = command == DRM_IOCTL_MODE_PAGE_FLIP;
	if (flipping && kills())
		return -EINTR;
	result = drm_ioctl(file, command, argument);
	if (flipping)
		kills();
	return result;
}

static ssize_t stepped_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	ssize_t result = drm_read(file, buffer, count, offset);

	if (flipping)
		kills();
	return result;
}

static const struct file_operations vkms_driver_fops = {
	.owner = THIS_MODULE, .open = drm_open, .release = drm_release, .poll = drm_poll, .mmap = drm_gem_mmap,
	.unlocked_ioctl = stepped_ioctl, .compat_ioctl = drm_compat_ioctl, .read = stepped_read,
};
